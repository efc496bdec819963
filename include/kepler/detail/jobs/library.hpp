// The jobs of kepler::batch as kepler::compiled has them, in place of on_lanes.hpp.
#pragma once

#include <kepler/detail/jobs/anomalies.hpp>
#include <kepler/detail/jobs/conversions.hpp>
#include <kepler/detail/jobs/motion.hpp>
#include <kepler/detail/jobs/observed.hpp>

namespace kepler::detail::inline KEPLER_FLAGS {

/// From 1; zero if it is not there.
template <class Job, class... All>
inline constexpr int place_among = [] {
    int place = 0;
    return ((++place, std::same_as<Job, All>) || ...) ? place : 0;
}();

/// A job's type has another name in the library, since that has other flags. So it goes by its
/// place.
template <class Job>
inline constexpr int place_in_library = place_among<
    Job, eccentric_anomaly_job, hyperbolic_anomaly_job, true_anomaly_job, state_job, parabolic_job,
    longitude_job, conversion_job<to_mean_from_eccentric>, conversion_job<to_mean_from_hyperbolic>,
    conversion_job<to_mean_from_true>, conversion_job<to_true_from_eccentric>,
    conversion_job<to_true_from_hyperbolic>, conversion_job<to_eccentric_from_true>,
    conversion_job<to_hyperbolic_from_true>, partials_job<circle>, partials_job<hyperbola>,
    partials_job<any_conic>, partials_job<circle, 4>, partials_job<hyperbola, 4>,
    partials_job<any_conic, 4>, step_job, transition_job, cartesian_job, elements_job, time_job,
    observer_job<observable::velocity>, observer_job<observable::gradient>,
    observer_job<observable::sky>, observer_job<observable::other_kind>,
    observer_job<observable::conjunction_time>, observer_job<observable::periapsis_time>>;

template <class Job, class T>
KEPLER_PREFER_INLINE void run_in_library(const request<Job>& call, batch::isa set,
                                         std::size_t begin, std::size_t end,
                                         tally& invalid) noexcept {
    library::run<place_in_library<Job>, T>(&call, static_cast<int>(set), begin, end, &invalid);
}

template <class Job, class T>
    requires(place_in_library<Job> != 0)
inline constexpr runner<Job> runner_for<Job, T> = run_in_library<Job, T>;

}  // namespace kepler::detail
