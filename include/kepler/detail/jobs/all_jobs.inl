// Needs from its includer: the start of on_lanes.hpp, in an instruction set's region.
#ifndef KEPLER_STAGE  // opened by itself, in an editor
#include <kepler/detail/jobs/groups.inl>
#endif

// clang-format off
#ifndef KEPLER_IN_EDITOR  // which has them from above
#include <kepler/detail/motion/stages.inl>
#include <kepler/detail/fit/stages.inl>
#endif
#include <kepler/detail/jobs/anomalies.inl>
#include <kepler/detail/jobs/conversions.inl>
#include <kepler/detail/jobs/motion.inl>
#include <kepler/detail/jobs/elements.inl>
#include <kepler/detail/jobs/observed.inl>
// clang-format on
