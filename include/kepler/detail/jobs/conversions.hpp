// The jobs that turn one anomaly into another, and those of the partial derivatives.
#pragma once

#include <kepler/detail/batch/element.hpp>
#include <kepler/detail/scalar/conversions.hpp>
#include <kepler/detail/scalar/longitude.hpp>
#include <kepler/detail/scalar/partials.hpp>

namespace kepler::detail::inline KEPLER_FLAGS {

template <class Way>
struct conversion_job : job<2, 1> {};

template <class Way, class T>
T run_one(const conversion_job<Way>& /*job*/, T angle, T e) noexcept {
    return scalar_conversion<Way>(angle, e);
}

struct parabolic_job : job<1, 1> {
    template <class T>
    using number = T;
};

template <class T>
T run_one(const parabolic_job& /*job*/, T M) noexcept {
    return scalar_root<parabola>(M, T(1)).angle;
}

struct longitude_job : job<3, 3> {};

template <class T>
circular_angle<T> run_one(const longitude_job& job, T lambda, T h, T k) noexcept {
    return job.all_floats ? scalar_longitude<float>(lambda, h, k)
                          : scalar_longitude<T>(lambda, h, k);
}

/// Of E or H, or on any conic of f. The inputs are a cosine, a sine and e. A fourth, before
/// them, is the angle, of which only a NaN counts.
template <int Curve, int Inputs = 3>
struct partials_job : job<Inputs, 2> {};

template <int Curve, int Inputs, class T>
partials<T> run_one(const partials_job<Curve, Inputs>& job, T cos, T sin, T e) noexcept {
    if constexpr (Curve == any_conic) {
        return job.all_floats ? true_partials<float>(cos, sin, e) : true_partials<T>(cos, sin, e);
    } else {
        return job.all_floats ? anomaly_partials<Curve, float>(cos, sin, e)
                              : anomaly_partials<Curve, T>(cos, sin, e);
    }
}

template <int Curve, class T>
partials<T> run_one(const partials_job<Curve, 4>& job, T angle, T cos, T sin, T e) noexcept {
    return is_nan(angle) ? partials<T>{angle, angle} : run_one(job, cos, sin, e);
}

}  // namespace kepler::detail
