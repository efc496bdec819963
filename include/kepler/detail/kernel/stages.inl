// The tuned solver, in the order in which it is best read. math/curve.hpp has the notation, and
// solve.inl the whole way.
//
// Needs from its includer: a namespace that has lanes.inl, with its target region; node_tables.hpp
// and tuning.hpp; and KEPLER_STAGE before each function. So does each stage, besides what it names.
#ifndef KEPLER_STAGE  // opened by itself, in an editor
#include <kepler/detail/kernel/standalone.hpp>
#endif

// clang-format off
#include <kepler/detail/kernel/series.inl>
#include <kepler/detail/kernel/problem.inl>
#include <kepler/detail/kernel/exact.inl>
#include <kepler/detail/kernel/reduce.inl>
#include <kepler/detail/kernel/unusual.inl>
#include <kepler/detail/kernel/node.inl>
#include <kepler/detail/kernel/approach.inl>
#include <kepler/detail/kernel/corner.inl>
#include <kepler/detail/kernel/far.inl>
#include <kepler/detail/kernel/finish.inl>
#include <kepler/detail/kernel/solve.inl>
#include <kepler/detail/kernel/arctangent.inl>
#include <kepler/detail/kernel/orbit.inl>
#include <kepler/detail/kernel/mean.inl>
// clang-format on
