// The jobs of kepler::batch on lanes, compiled for each instruction set.
#pragma once

#include <kepler/detail/jobs/anomalies.hpp>
#include <kepler/detail/jobs/conversions.hpp>
#include <kepler/detail/jobs/motion.hpp>
#include <kepler/detail/jobs/observed.hpp>
#include <kepler/detail/jobs/solver.hpp>

namespace kepler::detail::inline KEPLER_FLAGS {

#define KEPLER_EACH_TARGET "kepler/detail/jobs/all_jobs.inl"
#include <kepler/detail/simd/each_target.inl>

}  // namespace kepler::detail
