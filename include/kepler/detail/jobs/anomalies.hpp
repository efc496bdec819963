// The jobs of the anomalies, and of the state in an orbit's plane.
#pragma once

#include <kepler/detail/batch/arguments.hpp>
#include <kepler/detail/scalar/orbit.hpp>

namespace kepler::detail::inline KEPLER_FLAGS {

/// A job on (M, e), which has lanes of float too.
template <pace Pace>
struct solver_job : job<2, 3, Pace> {
    template <class T>
    using number = T;

    float lost_of_e = 0;  ///< what one double e loses as a float

    template <class T>
    [[nodiscard]] KEPLER_ALWAYS_INLINE T e_tail() const noexcept {
        return std::same_as<T, float> ? T(lost_of_e) : T(0);
    }
};

/// A double is never just rounded: that could move an e to another conic, or an M by whole turns.
template <pace Pace>
KEPLER_ALWAYS_INLINE bool fits_floats(solver_job<Pace>& job, int input, double x) noexcept {
    const double lost = is_finite(x) ? x - static_cast<double>(rounded(static_cast<float>(x))) : 0;
    // The stages take e as two floats, which here hold the gap to 29 bits.
    if (input == 1 && is_finite(x) && 0x1p-60 < x && x < 0x1p20 && 0x1p-20 < detail::abs(x - 1)) {
        job.lost_of_e = static_cast<float>(lost);
        return true;
    }
    return lost == 0;
}

template <int Curve>
struct anomaly_job : solver_job<pace::latency> {};

using eccentric_anomaly_job = anomaly_job<circle>;
using hyperbolic_anomaly_job = anomaly_job<hyperbola>;

template <int Curve, class T>
KEPLER_ALWAYS_INLINE solution<T> run_one(const anomaly_job<Curve>& job, T M, T e) noexcept {
    return scalar_root<Curve>(M, double_word<T>{e, job.template e_tail<T>()});
}

struct true_anomaly_job : solver_job<pace::latency> {};

template <class T>
KEPLER_ALWAYS_INLINE circular_angle<T> run_one(const true_anomaly_job& job, T M, T e) noexcept {
    return scalar_true_anomaly(M, {e, job.e_tail<T>()}, job.wants_first);
}

struct state_job : job<4, 4, pace::latency> {
    template <class T>
    using number = T;
};

using conics = structs<state_job, conic>;

template <class T>
KEPLER_ALWAYS_INLINE state<T> run_one(const state_job& /*job*/, T q, T e, T mu, T t) noexcept {
    return scalar_state<T>({q, e, mu}, t);
}

}  // namespace kepler::detail
