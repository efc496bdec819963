// The float or double nearest to the exact root. Mathematics alone defines these results, so no
// release can change them. The prefix is that of C23's correctly rounded functions.
#pragma once

#include <kepler/detail/entry/nearest.hpp>

namespace kepler::inline KEPLER_FLAGS {

/// Solves E - e sin E = M. Domain: finite M, 0 <= e <= 1; NaN otherwise.
/// Error: half an ulp, in the default rounding mode.
template <detail::float_double_or_integer A, detail::float_double_or_integer B>
[[nodiscard]] KEPLER_INLINE constexpr auto cr_eccentric_anomaly(const A& M, const B& e) noexcept
    -> detail::promoted<A, B> {
    return detail::enter(detail::cr_eccentric_anomaly_job{}, M, e);
}

/// Solves e sinh H - H = M. Domain: finite M, finite e >= 1; NaN otherwise.
/// Error: half an ulp, in the default rounding mode.
template <detail::float_double_or_integer A, detail::float_double_or_integer B>
[[nodiscard]] KEPLER_INLINE constexpr auto cr_hyperbolic_anomaly(const A& M, const B& e) noexcept
    -> detail::promoted<A, B> {
    return detail::enter(detail::cr_hyperbolic_anomaly_job{}, M, e);
}

}  // namespace kepler
