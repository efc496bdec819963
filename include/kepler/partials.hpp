// The partial derivatives of each anomaly by M and by e, from a solution that is at hand.
// All give NaN for a NaN solution, or an e outside the solver's range.
#pragma once

#include <kepler/detail/arguments.hpp>
#include <kepler/detail/curve.hpp>

namespace kepler::detail::inline KEPLER_FLAGS {

/// 1 / slope and -Curve sine / slope. The slope is summed from terms that cannot cancel.
template <int Curve, class T>
KEPLER_FUNCTION constexpr partials<T> anomaly_partials(T cosine, T sine, T e) noexcept {
    if (!in_domain<Curve>(sine, e) || !is_finite(cosine)) {
        return {not_a_number<T>(), not_a_number<T>()};
    }
    const T versine = T(0) < cosine ? T(sine * (sine / (T(1) + cosine))) : T(T(1) - cosine);
    // A hyperbola's slope can overflow; divided by e, it cannot.
    const T unit = Curve == circle ? T(1) : e;
    const T slope = gap_of<Curve>(e) / unit + e / unit * versine;
    if (slope == T(0)) {
        return {infinity<T>(), T(0)};
    }
    return {rounded<T>(T(1) / slope) / unit, rounded<T>(T(-Curve) * sine / slope) / unit};
}

template <class T>
KEPLER_FUNCTION constexpr partials<T> true_partials(T cosine, T sine, T e) noexcept {
    if (!in_conic_domain(sine, e) || !is_finite(cosine)) {
        return {not_a_number<T>(), not_a_number<T>()};
    }
    // 1 + cos f and 1 + e cos f, which are small near the apoapsis of a long ellipse.
    const bool behind = cosine < T(-0.5);
    const T vercosine = behind ? T(sine * sine / (T(1) - cosine)) : T(T(1) + cosine);
    if (e == T(1)) {
        return {vercosine * vercosine / T(2), not_a_number<T>()};
    }
    const T below_one = rounded<T>(T(1) - e);
    const T nearness = behind ? T(below_one + e * vercosine) : T(T(1) + e * cosine);
    const T ratio = nearness / (T(1) + e);
    const T gap = detail::abs(below_one);
    return {ratio * ratio * detail::sqrt<T>((T(1) + e) / gap) / gap,
            sine * rounded<T>((T(1) + nearness) / (T(1) + e)) / below_one};
}

}  // namespace kepler::detail::inline KEPLER_FLAGS

namespace kepler::inline KEPLER_FLAGS {

/// dE/dM = 1 / (1 - e cos E) and dE/de = sin E dE/dM. At M = 0, e = 1 they are +infinity and 0.
template <real A, real_argument B>
[[nodiscard]] KEPLER_INLINE constexpr auto eccentric_anomaly_partials(const circular_angle<A>& E,
                                                                      const B& e) noexcept
    -> partials<detail::promoted<A, B>> {
    using T = detail::promoted<A, B>;
    const auto by = detail::anomaly_partials<detail::circle>(
        detail::argument<T>(E.cos), detail::argument<T>(E.sin), detail::argument<T>(e));
    return detail::result<partials, T>(by.by_mean, by.by_eccentricity);
}

/// dH/dM = 1 / (e cosh H - 1) and dH/de = -sinh H dH/dM. At M = 0, e = 1 they are +infinity and 0.
template <real A, real_argument B>
[[nodiscard]] KEPLER_INLINE constexpr auto hyperbolic_anomaly_partials(const hyperbolic_angle<A>& H,
                                                                       const B& e) noexcept
    -> partials<detail::promoted<A, B>> {
    using T = detail::promoted<A, B>;
    const auto by = detail::anomaly_partials<detail::hyperbola>(
        detail::argument<T>(H.cosh), detail::argument<T>(H.sinh), detail::argument<T>(e));
    return detail::result<partials, T>(by.by_mean, by.by_eccentricity);
}

/// df/dM = (1 + e cos f)^2 / |1 - e^2|^(3/2) and df/de = (2 + e cos f) sin f / (1 - e^2).
/// At e = 1, where M changes its meaning, they are (1 + cos f)^2 / 2 and NaN.
template <real A, real_argument B>
[[nodiscard]] KEPLER_INLINE constexpr auto true_anomaly_partials(const circular_angle<A>& f,
                                                                 const B& e) noexcept
    -> partials<detail::promoted<A, B>> {
    using T = detail::promoted<A, B>;
    const auto by = detail::true_partials(detail::argument<T>(f.cos), detail::argument<T>(f.sin),
                                          detail::argument<T>(e));
    return detail::result<partials, T>(by.by_mean, by.by_eccentricity);
}

}  // namespace kepler::inline KEPLER_FLAGS
