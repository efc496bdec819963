// Stands in for the includer of a stage, when an editor opens that by itself. The library does not
// include it.
#pragma once

#include <kepler/detail/kernel/conversion.hpp>
#include <kepler/detail/kernel/node_tables.hpp>
#include <kepler/detail/kernel/tuning.hpp>
#include <kepler/detail/simd/one_lane.hpp>

#define KEPLER_STAGE inline

using namespace kepler;
using namespace kepler::detail;
using scalar::kernel_lane;
