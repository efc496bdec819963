// Kepler's equation read forwards: the mean anomaly of E or H.
#pragma once

#include <kepler/detail/scalar/root.hpp>

namespace kepler::detail::inline KEPLER_FLAGS {

/// With no eccentricity, the solver is a sine and a cosine.
template <class T>
KEPLER_FUNCTION constexpr solution<T> circular_functions(const T& angle) noexcept {
    return scalar_root<circle>(angle, T(0));
}

/// gap sinh H + sinh H - H for H >= 2, infinite where it overflows. As in the solver, it rotates
/// from the nearest multiple of ln 2.
template <class T>
KEPLER_FUNCTION constexpr T mean_of_large_hyperbolic(const T& H, const T& gap) noexcept {
    const auto& constants = stored<hyperbola_constants<T>>();
    if (T(max_exponent<T>) < H) {
        return positive_infinity<T>();
    }
    const T doublings = nearest_integer(quotient(H, constants.ln2));
    const int count = static_cast<int>(static_cast<long long>(doublings));
    const auto a = double_word<T>{H} - double_word<T>{doublings} * constants.ln2_parts;

    // All in units of 2^(count + 1), so that even the largest gap leaves the sum finite.
    const T falling = power_of_two<T>(-2 * lesser(count, digits<T>));
    using V = lane<T>;
    const auto [of_a, decay] = scalar::rotation_by(V(a.head), V(falling));
    const V tails = (fma(V(a.tail), V(a.head), V(a.tail)) - decay) + (of_a.versine + of_a.excess);
    const V sine = (V(1) + (V(a.head) + tails)) * V(0.25);
    const V angle(count < 2 * digits<T> ? scale(H, -count - 1) : T(0));
    return scale(fma(V(gap), sine, sine - angle).value(), count + 1);
}

template <int Curve, class T>
KEPLER_OUT_OF_LINE constexpr T mean_of(T angle, T e) noexcept {
    if (!in_domain<Curve>(angle, e)) {
        return not_a_number<T>();
    }
    if (angle == T(0) || e == T(0)) {
        return angle;
    }
    const T size = detail::abs(angle);
    if (size <= T(excess_series_reach)) {
        return scalar::mean_by_series<Curve>(lane<T>(angle), lane<T>(e)).value();
    }
    if constexpr (Curve == circle) {
        return angle - product(e, circular_functions(angle).sine);
    } else {
        return detail::sign(angle) * mean_of_large_hyperbolic(size, gap_of<Curve>(e));
    }
}

}  // namespace kepler::detail
