// The jobs that turn one anomaly into another.
#pragma once

#include <kepler/detail/jobs/solver.hpp>
#include <kepler/detail/scalar/mean_of_anomaly.hpp>

namespace kepler::detail::inline KEPLER_FLAGS {

struct mean_from_eccentric_job : job<2, 1> {};

template <class T>
T run_one(const mean_from_eccentric_job& /*job*/, T E, T e) noexcept {
    return mean_of<circle>(E, e);
}

#define KEPLER_EACH_TARGET <kepler/detail/jobs/conversions.inl>
#include <kepler/detail/simd/each_target.inl>

}  // namespace kepler::detail
