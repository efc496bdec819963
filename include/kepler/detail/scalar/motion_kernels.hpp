// The motion kernels on one lane, as kernels.hpp has the solver's. They stand apart so that a
// program which only solves need not read them.
#pragma once

#include <kepler/detail/motion/tuning.hpp>
#include <kepler/detail/scalar/flight.hpp>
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
KEPLER_INLINE constexpr auto try_cartesian(const T (&plane)[5], bool keplerian,
                                           const solution<T> (&angles)[3]) noexcept {
    KEPLER_ON_BEST_LANE(T, kernel_cartesian(plane, keplerian, angles));
}

}  // namespace kepler::detail
