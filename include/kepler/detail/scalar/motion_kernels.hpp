// The motion kernels on one lane, as kernels.hpp has the solver's. They stand apart so that a
// program which only solves need not read them.
#pragma once

#include <kepler/detail/motion/tuning.hpp>
#include <kepler/detail/scalar/kernels.hpp>

namespace kepler::detail::inline KEPLER_FLAGS {

#define KEPLER_EACH_LANE "kepler/detail/motion/stages.inl"
#include <kepler/detail/scalar/each_lane.inl>
#define KEPLER_EACH_LANE "kepler/detail/scalar/one_state.inl"
#include <kepler/detail/scalar/each_lane.inl>  // NOLINT(readability-duplicate-include)

template <class T>
KEPLER_INLINE constexpr auto try_step(const cartesian<T>& now, const T& mu, const T& dt,
                                      flight<T>* details) noexcept {
    KEPLER_ON_BEST_LANE(T, kernel_step(now, mu, dt, details));
}

template <class T>
KEPLER_INLINE constexpr auto try_cartesian(elements_kind kind, const T (&fields)[6], const T& mu,
                                           const T& dt, const solution<T> (&angles)[4]) noexcept {
    KEPLER_ON_BEST_LANE(T, kernel_cartesian(kind, fields, mu, dt, angles));
}

template <class T>
KEPLER_INLINE constexpr auto try_elements(elements_kind kind, bool narrow, const cartesian<T>& now,
                                          const T& mu) noexcept {
    KEPLER_ON_BEST_LANE(T, kernel_elements(kind, narrow, now, mu));
}

template <class T>
KEPLER_INLINE constexpr auto try_time(const conic<T>& orbit, const T& f) noexcept {
    KEPLER_ON_BEST_LANE(T, kernel_time(orbit, f));
}

template <class T>
KEPLER_INLINE constexpr bool try_matrix(const cartesian<T>& now, const T& mu, const T& dt,
                                        const flight<T>& way, transition<T>& found) noexcept {
    KEPLER_ON_BEST_LANE(T, kernel_matrix(now, mu, dt, way, found));
}

}  // namespace kepler::detail
