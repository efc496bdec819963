// Stands in for the includer of an .inl file of this folder, when an editor opens that by itself.
// The library does not include it.
#pragma once

#include <kepler/detail/batch/call.hpp>
#include <kepler/detail/batch/dispatch.hpp>

#define KEPLER_IN_EDITOR  // so that the jobs leave their .inl files out

#include <kepler/detail/jobs/conversions.hpp>
#include <kepler/detail/jobs/motion.hpp>
#include <kepler/detail/jobs/observed.hpp>
#include <kepler/detail/jobs/rotations.hpp>

#define KEPLER_STAGE inline

#if KEPLER_X86_64
#define KEPLER_SET avx2
#else
#define KEPLER_SET neon
#endif

namespace kepler::detail::inline KEPLER_FLAGS::KEPLER_SET {
#include <kepler/detail/kernel/stages.inl>
// These need that.
#include <kepler/detail/fit/stages.inl>
#include <kepler/detail/motion/stages.inl>
}  // namespace kepler::detail::KEPLER_SET

using namespace kepler;
using namespace kepler::detail;
using namespace KEPLER_SET;
