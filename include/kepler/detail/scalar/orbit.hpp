// The true anomaly and the state for one number, of any size. Rare input takes the kernels' own
// formulas, on numbers that cannot overflow or underflow.
#pragma once

#include <kepler/detail/scalar/root.hpp>

namespace kepler::detail::inline KEPLER_FLAGS {

namespace scalar {

/// A tiny tangent is its own arctangent.
template <class T>
KEPLER_FUNCTION constexpr lane<scaled<T>> arctangent(const lane<scaled<T>>& y,
                                                     const lane<scaled<T>>& x) noexcept {
    const scaled<T> tangent = (y / x).value();
    if (tangent.is_zero() || exponent(tangent.mantissa) + tangent.shift < -digits<T>) {
        return lane<scaled<T>>(tangent);
    }
    const lane<T> rise(y.value().over_two_to(x.value().shift));
    return lane<scaled<T>>(arctangent(rise, lane<T>(x.value().mantissa)).value());
}

}  // namespace scalar

/// The arguments are valid.
template <class T>
KEPLER_OUT_OF_LINE constexpr circular_angle<T> rare_true_anomaly(T M, T e) noexcept {
    using V = lane<scaled<T>>;
    const auto [root, succeeded] = scaled_root_on_conic(scaled_by(M, e == T(1) ? -1 : 0), e);
    if (!succeeded) {
        return {not_a_number<T>(), not_a_number<T>(), not_a_number<T>()};
    }
    const auto orbit = scalar::shape_of(V(e), scalar::gap_on_conic(V(e) - V(1)));
    const auto f = scalar::true_anomaly_of(scalar::in_lanes<V>(root), orbit, true);
    return {f.angle.value().unscaled(), f.cos.value().unscaled(), f.sin.value().unscaled()};
}

template <real T>
KEPLER_OUT_OF_LINE constexpr circular_angle<T> scalar_true_anomaly(T M, double_word<T> e,
                                                                   bool wants_angle) noexcept {
    KEPLER_FROM_LIBRARY(float_or_double<T>, library::true_anomaly(M, e.head, e.tail, wants_angle));
    if (!in_conic_domain(M, e.head)) {
        return {not_a_number<T>(), not_a_number<T>(), not_a_number<T>()};
    }
    if (const auto tried = try_true_anomaly(M, e, wants_angle); tried.succeeded) [[likely]] {
        return tried.result;
    }
    const auto f = rare_true_anomaly<working<T>>(M, joined(e));
    return result<circular_angle, T>(f.angle, f.cos, f.sin);
}

template <real T>
KEPLER_INLINE constexpr circular_angle<T> scalar_true_anomaly(const T& M, const T& e) noexcept {
    return scalar_true_anomaly(M, double_word<T>{e}, true);
}

template <class T>
KEPLER_INLINE constexpr bool in_state_domain(const conic<T>& orbit, const T& t) noexcept {
    return in_conic_domain(t, orbit.eccentricity) && is_finite(orbit.periapsis) &&
           is_finite(orbit.mu) && T(0) < orbit.periapsis && T(0) < orbit.mu;
}

/// The arguments are valid.
template <class T>
KEPLER_OUT_OF_LINE constexpr state<T> rare_state(T q, T e, T mu, T t) noexcept {
    using V = lane<scaled<T>>;
    scalar::orbit_units<V> units{};
    units.set(V(q), V(e), V(mu));
    const auto [root, succeeded] = scaled_root_on_conic((units.mean_motion * V(t)).value(), e);
    if (!succeeded) {
        return {not_a_number<T>(), not_a_number<T>(), not_a_number<T>(), not_a_number<T>()};
    }
    const auto at =
        scalar::state_of(scalar::in_lanes<V>(root), scalar::shape_of(V(e), units.gap), units);
    return {at.x.value().unscaled(), at.y.value().unscaled(), at.vx.value().unscaled(),
            at.vy.value().unscaled()};
}

/// False only for units that are far from ordinary. A constant expression may not even try those.
template <class T>
KEPLER_FUNCTION constexpr bool units_fit(const conic<T>& orbit, const T& t) noexcept {
    const T gap = detail::abs<T>(orbit.eccentricity - T(1));
    const int length = exponent(orbit.periapsis) - (gap == T(0) ? -1 : exponent(gap));
    const int speed_square = exponent(orbit.mu) - length;
    const int motion = speed_square / 2 - length;
    return greater(greater(detail::abs(length), detail::abs(speed_square)),
                   greater(motion, motion + exponent(t))) < max_exponent<T> / 8 * 7;
}

template <real T>
KEPLER_OUT_OF_LINE constexpr state<T> scalar_state(conic<T> orbit, T t) noexcept {
    KEPLER_FROM_LIBRARY(float_or_double<T>, library::state_at(orbit, t));
    if (!in_state_domain(orbit, t)) {
        return {not_a_number<T>(), not_a_number<T>(), not_a_number<T>(), not_a_number<T>()};
    }
    if (!KEPLER_AT_COMPILE_TIME || units_fit(orbit, t)) {
        if (const auto tried = try_state(orbit, t); tried.succeeded) [[likely]] {
            return tried.result;
        }
    }
    const auto at = rare_state<working<T>>(orbit.periapsis, orbit.eccentricity, orbit.mu, t);
    return result<state, T>(at.x, at.y, at.vx, at.vy);
}

}  // namespace kepler::detail
