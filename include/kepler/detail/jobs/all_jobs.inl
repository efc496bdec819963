// The jobs of kepler::batch on SIMD lanes, after the kernels that jobs/groups.inl does not have.

// clang-format off
#include <kepler/detail/motion/stages.inl>
#include <kepler/detail/fit/observer.inl>
#include <kepler/detail/jobs/anomalies.inl>
#include <kepler/detail/jobs/nearest.inl>
#include <kepler/detail/jobs/conversions.inl>
#include <kepler/detail/jobs/long_steps.inl>
#include <kepler/detail/jobs/motion.inl>
#include <kepler/detail/jobs/elements.inl>
#include <kepler/detail/jobs/events.inl>
#include <kepler/detail/jobs/lambert.inl>
#include <kepler/detail/jobs/observed.inl>
// clang-format on
