// Back to the mean anomaly, without cancellation near periapsis.
#pragma once

#include <kepler/detail/math/arguments.hpp>
#include <kepler/detail/scalar/conversions.hpp>

namespace kepler::inline KEPLER_FLAGS {

/// M = E - e sin E. Domain: finite E, 0 <= e <= 1; NaN otherwise. Error: 4 ulp.
template <real_argument A, real_argument B>
[[nodiscard]] KEPLER_INLINE constexpr auto mean_from_eccentric(const A& E, const B& e) noexcept
    -> detail::promoted<A, B> {
    using T = detail::promoted<A, B>;
    return static_cast<T>(detail::scalar_conversion<detail::to_mean_from_eccentric>(
        detail::widened<T>(E), detail::widened<T>(e)));
}

/// M = e sinh H - H, infinite where that overflows.
/// Domain: finite H, finite e >= 1; NaN otherwise. Error: 4 ulp.
template <real_argument A, real_argument B>
[[nodiscard]] KEPLER_INLINE constexpr auto mean_from_hyperbolic(const A& H, const B& e) noexcept
    -> detail::promoted<A, B> {
    using T = detail::promoted<A, B>;
    return static_cast<T>(detail::scalar_conversion<detail::to_mean_from_hyperbolic>(
        detail::widened<T>(H), detail::widened<T>(e)));
}

/// The inverse of true_anomaly. Domain: finite f, finite e >= 0, and on an open orbit
/// an f short of the asymptotes, from -pi to 2 pi; NaN otherwise. Error: 8 ulp, times the condition
/// number where that is over 1.
template <real_argument A, real_argument B>
[[nodiscard]] KEPLER_INLINE constexpr auto mean_from_true(const A& f, const B& e) noexcept
    -> detail::promoted<A, B> {
    using T = detail::promoted<A, B>;
    return static_cast<T>(detail::scalar_conversion<detail::to_mean_from_true>(
        detail::widened<T>(f), detail::widened<T>(e)));
}

}  // namespace kepler
