// Motion in space, in the order in which it is best read.
//
// Needs from its includer: the stages of kernel/, with all that they need, and motion/tuning.hpp.
// So does each of these files, besides what it names.
#ifndef KEPLER_STAGE  // opened by itself, in an editor
#include <kepler/detail/kernel/stages.inl>
#include <kepler/detail/motion/tuning.hpp>
#endif

// clang-format off
#include <kepler/detail/motion/vector.inl>
#include <kepler/detail/motion/short_step.inl>
#include <kepler/detail/motion/path.inl>
#include <kepler/detail/motion/long_step.inl>
#include <kepler/detail/motion/transition.inl>
#include <kepler/detail/motion/elements.inl>
#include <kepler/detail/motion/to_elements.inl>
// clang-format on
