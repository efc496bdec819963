// The tuned solver, in the order in which it is best read. Each instruction set includes this file
// once, inside its own namespace. detail/curve.hpp has the notation.

// clang-format off
#include <kepler/detail/simd/lanes.inl>
#include <kepler/detail/kernel/series.inl>
#include <kepler/detail/kernel/reduce.inl>
#include <kepler/detail/kernel/node.inl>
#include <kepler/detail/kernel/start.inl>
#include <kepler/detail/kernel/point.inl>
#include <kepler/detail/kernel/refine.inl>
#include <kepler/detail/kernel/solve.inl>
#include <kepler/detail/kernel/arctangent.inl>
#include <kepler/detail/kernel/orbit.inl>
// clang-format on
