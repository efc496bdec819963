// Stands in for the includer of an .inl file of this folder, when an editor opens that by itself.
// The library does not include it.
#pragma once

#include <kepler/detail/jobs/conversions.hpp>
#include <kepler/detail/jobs/motion.hpp>
#include <kepler/detail/jobs/rotations.hpp>

#define KEPLER_STAGE inline

using namespace kepler;
using namespace kepler::detail;
#if KEPLER_X86_64
using namespace avx2;
#else
using namespace neon;
#endif
