// The partial derivatives of each anomaly, from its cosine and sine.
#pragma once

#include <kepler/detail/scalar/kernels.hpp>

namespace kepler::detail::inline KEPLER_FLAGS {

/// A sine that is subnormal in the solution's type has lost digits, which a partial by e would
/// magnify. But it is `rate` times a mean on the same coarse grid, so where the rate is large the
/// mean can be told, and with it the digits.
template <class Solved, class T>
KEPLER_OUT_OF_LINE constexpr scaled<T> restored_sine(T sine, T rate) noexcept {
    constexpr int grid = 3 - max_exponent<Solved> - digits<Solved>;
    const T steps = scale(sine, -grid);
    const T restored = product(nearest_integer(quotient(steps, rate)), rate);
    const T slack = T(2) + product(detail::abs(steps), two_to_the<T, 3 - digits<Solved>>());
    const bool fits =
        T(2) < rate && !(restored == T(0)) && detail::abs<T>(restored - steps) < slack;
    return scaled_by(fits ? restored : steps, grid);
}

template <class Solved, class T>
KEPLER_INLINE constexpr bool is_subnormal_in(const T& x) noexcept {
    if constexpr (builtin_real<Solved>) {
        return detail::abs(x) < two_to_the<T, 2 - max_exponent<Solved>>() && !(x == T(0));
    } else {
        return false;
    }
}

template <int Curve, class Solved, class T>
KEPLER_FUNCTION constexpr partials<T> anomaly_partials(T cos, T sin, T e) noexcept {
    KEPLER_FROM_LIBRARY(is_double<T>, library::partials_at<Curve, Solved>(cos, sin, e));
    if (!in_domain<Curve>(sin, e) || !is_finite(cos)) {
        return {not_a_number<T>(), not_a_number<T>()};
    }
    using V = lane<T>;
    const V slope = scalar::slope_at<Curve>(V(cos), V(sin), V(e));
    if (slope.value() == T(0)) {
        return {positive_infinity<T>(), T(0)};
    }
    const partials<V> by = scalar::partials_at<Curve>(slope, V(sin), V(e));
    const T by_mean = by.by_mean.value();
    if (is_subnormal_in<Solved>(sin)) [[unlikely]] {
        const T ratio = (restored_sine<Solved>(sin, by_mean) * scaled<T>(by_mean)).unscaled();
        return {by_mean, Curve == circle ? ratio : T(-ratio)};
    }
    return {by_mean, by.by_eccentricity.value()};
}

template <class Solved, class T>
KEPLER_FUNCTION constexpr partials<T> true_partials(T cos, T sin, T e) noexcept {
    KEPLER_FROM_LIBRARY(is_double<T>, library::partials_at<any_conic, Solved>(cos, sin, e));
    if (!in_conic_domain(sin, e) || !is_finite(cos)) {
        return {not_a_number<T>(), not_a_number<T>()};
    }
    using V = lane<T>;
    if (e == T(1)) {
        const V vercosine = scalar::vercosine_at(V(cos), V(sin));
        return {(vercosine * vercosine * V(0.5)).value(), not_a_number<T>()};
    }
    const auto [by_mean, weight] = scalar::true_partials_at(V(cos), V(sin), V(e));
    const V below_one = V(1) - V(e);
    if (is_subnormal_in<Solved>(sin)) [[unlikely]] {
        const scaled<T> factor = scaled<T>(weight.value()) / scaled<T>(below_one.value());
        return {by_mean.value(), (restored_sine<Solved>(sin, by_mean.value()) * factor).unscaled()};
    }
    return {by_mean.value(), (V(sin) * weight / below_one).value()};
}

}  // namespace kepler::detail
