// The motion kernels on one lane, as kernels.hpp has the solver's. They stand apart so that a
// program which only solves need not read them.
#pragma once

#include <kepler/detail/motion/tuning.hpp>
#include <kepler/detail/scalar/kernels.hpp>

namespace kepler::detail::inline KEPLER_FLAGS {

namespace scalar {
#define KEPLER_STAGE KEPLER_PORTABLE_STAGE
#define KEPLER_ENTRY KEPLER_OUT_OF_LINE constexpr
#include <kepler/detail/motion/stages.inl>
#include <kepler/detail/scalar/one_state.inl>
#undef KEPLER_STAGE
#undef KEPLER_ENTRY
}  // namespace scalar

#if KEPLER_X86_64 && !defined(__CUDA_ARCH__)

KEPLER_TARGET_BEGIN(KEPLER_FMA128_FEATURES)
namespace fma128 {
#define KEPLER_STAGE KEPLER_UNGUARDED KEPLER_ALWAYS_INLINE
#define KEPLER_ENTRY KEPLER_NEVER_INLINE
#include <kepler/detail/motion/stages.inl>     // NOLINT(readability-duplicate-include)
#include <kepler/detail/scalar/one_state.inl>  // NOLINT(readability-duplicate-include)
#undef KEPLER_STAGE
#undef KEPLER_ENTRY
}  // namespace fma128
KEPLER_TARGET_END

#endif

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
