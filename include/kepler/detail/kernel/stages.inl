// The tuned solver, in the order in which it is best read. Each instruction set includes this file
// once, inside its own namespace. detail/curve.hpp has the notation, and solve.inl the whole way.

// clang-format off
#include <kepler/detail/simd/lanes.inl>
#include <kepler/detail/kernel/series.inl>
#include <kepler/detail/kernel/problem.inl>
#include <kepler/detail/kernel/reduce.inl>
#include <kepler/detail/kernel/node.inl>
#include <kepler/detail/kernel/approach.inl>
#include <kepler/detail/kernel/corner.inl>
#include <kepler/detail/kernel/far.inl>
#include <kepler/detail/kernel/finish.inl>
#include <kepler/detail/kernel/solve.inl>
#include <kepler/detail/kernel/arctangent.inl>
#include <kepler/detail/kernel/orbit.inl>
// clang-format on
