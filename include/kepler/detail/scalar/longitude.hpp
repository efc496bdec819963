// The eccentric longitude for one number, of any size.
#pragma once

#include <kepler/detail/scalar/root.hpp>

namespace kepler::detail::inline KEPLER_FLAGS {

/// The sum is rounded in T, as a caller's own test would round it.
template <class T>
KEPLER_FUNCTION constexpr bool in_unit_disc(const T& h, const T& k) noexcept {
    return rounded<T>(product(h, h) + product(k, k)) <= T(1);
}

template <class T>
KEPLER_INLINE constexpr auto best_longitude(const T& lambda, const T& h, const T& k) noexcept {
    KEPLER_ON_BEST_LANE(T, kernel_longitude<any_angle<circle, T>, T>(lambda, h, k));
}

/// For any arguments, or NaN. They are in a working type T, and were given as Given.
template <class Given, real T>
KEPLER_FUNCTION constexpr circular_angle<T> scalar_longitude(const T& lambda, const T& h,
                                                             const T& k) noexcept {
    KEPLER_FROM_LIBRARY(is_double<T>, library::longitude<Given>(lambda, h, k));
    const bool few = is_below(lambda, two_to_the<T, ordinary_range<T>::many_turns>());
    const T rest = few || !is_finite(lambda) ? lambda : long_reduction(lambda).head;
    if (!is_finite(rest) || !is_below(h, T(2)) || !is_below(k, T(2)) ||
        !in_unit_disc(static_cast<Given>(h), static_cast<Given>(k))) {
        return {not_a_number<T>(), not_a_number<T>(), not_a_number<T>()};
    }
    const circular_angle<T> F = best_longitude(rest, h, k);
    return {few ? F.angle : rounded<T>(lambda + rounded<T>(F.angle - rest)), F.cos, F.sin};
}

}  // namespace kepler::detail
