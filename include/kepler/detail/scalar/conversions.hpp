// One anomaly from another, for one number of any size. Rare input is brought to the kernels by a
// power of two or by whole turns.
#pragma once

#include <kepler/detail/scalar/root.hpp>

namespace kepler::detail::inline KEPLER_FLAGS {

template <class Way, class T>
KEPLER_INLINE constexpr attempt<T> try_conversion(const T& angle, const T& e) noexcept {
    KEPLER_ON_BEST_LANE(T, kernel_conversion<Way>(angle, e));
}

/// e sinh H - H for a large H > 0 or a huge e; infinite where it overflows.
template <class T>
KEPLER_FUNCTION constexpr T rare_hyperbolic_mean(const T& H, const T& e) noexcept {
    using V = lane<T>;
    if (H <= T(excess_series_reach)) {
        const scaled<T> excess(scalar::excess_of<hyperbola>(V(H)).value());
        return (scaled<T>(e) * (scaled<T>(H) + excess)).unscaled();
    }
    if (T(max_exponent<T>) < H) {
        return positive_infinity<T>();
    }
    const auto parts = scalar::in_doublings(V(H));
    return scale(scalar::large_mean(V(H), parts, V(e)).value(),
                 static_cast<int>(static_cast<long long>(parts.doublings.value())) + 1);
}

/// H or M for an f that the kernels find next to an asymptote, or past it. Only twice the digits
/// can tell on which side it lies. On a parabola it is always past.
template <class Way, class T>
KEPLER_FUNCTION constexpr T beside_asymptote(const T& f, const T& e) noexcept {
    using word = double_word<T>;
    const auto& constants = stored<circle_constants<T>>();
    if (f < -constants.pi.head || constants.two_pi.head < f || e == T(1)) {
        return not_a_number<T>();
    }
    const word rest = constants.pi.head < f ? word{f} - constants.two_pi : word{f};
    const word inverse_e = word{T(1)} / word{e};
    const T clearance = (inverse_e + precise::cosine<circle>(rest)).head;
    if (!(T(0) < clearance)) {
        return not_a_number<T>();
    }
    // sinh H = sqrt(e^2 - 1) sin f / (1 + e cos f), and it is so large that cosh H is the same.
    using V = lane<T>;
    const V width((word{T(1)} - inverse_e * inverse_e).head);
    const V sine = square_root(width) * V(precise::sine<circle>(rest).head) / V(clearance);
    const V H = scalar::hyperbolic_direction(sine, magnitude(sine) - V(1));
    return (Way::to == anomaly::mean ? fma(V(e), sine, -H) : H).value();
}

/// For valid input that the kernels do not take. A mean may be past the range of T.
template <class Way, class T>
KEPLER_OUT_OF_LINE constexpr scaled<T> rare_conversion(T angle, T e) noexcept {
    using range = ordinary_range<T>;
    const T size = detail::abs(angle);
    if constexpr (Way::is_open && !Way::halves) {
        return {detail::sign(angle) * rare_hyperbolic_mean(size, e), 0};
    }
    if ((Way::is_closed || e < T(1)) && !is_below(size, two_to_the<T, range::many_turns>())) {
        // The difference is the same on every revolution.
        const T rest = long_reduction(angle).head;
        const auto found = is_nan(rest) ? attempt<T>{} : try_conversion<Way>(rest, e);
        return {found.succeeded ? T(angle + rounded<T>(found.result - rest)) : not_a_number<T>(),
                0};
    }
    // A tiny angle is proportional to the result, as M is to a huge e. Past a few digits, neither H
    // nor e has any more bearing on f.
    const int lift = size == T(0) ? 0 : greater(0, -2 * digits<T> - exponent(size));
    const int drop = greater(0, exponent(e) - 2 * digits<T> - 2);
    const T held = detail::sign(angle) * (Way::from == anomaly::hyperbolic
                                              ? lesser(scale(size, lift), T(digits<T>))
                                              : scale(size, lift));
    const auto [found, succeeded] = try_conversion<Way>(held, scale(e, -drop));
    const int shift = (Way::to == anomaly::mean ? drop : 0) -
                      (Way::to == anomaly::true_one && e == T(1) ? 0 : lift);
    if constexpr (Way::from == anomaly::true_one && !Way::is_closed) {
        if (!succeeded) {
            return {beside_asymptote<Way>(held, scale(e, -drop)), shift};
        }
    }
    return {found, shift};
}

/// For any arguments, or NaN. T is a working type.
template <class Way, real T>
KEPLER_INLINE constexpr T scalar_conversion(const T& angle, const T& e) noexcept {
    KEPLER_FROM_LIBRARY(is_double<T>, library::convert<int(Way::to), int(Way::from)>(angle, e));
    if (!Way::takes(angle, e)) [[unlikely]] {
        return not_a_number<T>();
    }
    if (const auto tried = try_conversion<Way>(angle, e); tried.succeeded) [[likely]] {
        return tried.result;
    }
    const scaled<T> found = rare_conversion<Way>(angle, e);
    return is_finite(found.mantissa) ? found.unscaled() : found.mantissa;
}

}  // namespace kepler::detail
