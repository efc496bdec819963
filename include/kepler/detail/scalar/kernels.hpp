// The kernels on one lane: for any type and processor, and for an x86 with a fused multiply-add.
#pragma once

#include <kepler/detail/kernel/conversion.hpp>
#include <kepler/detail/kernel/node_tables.hpp>
#include <kepler/detail/kernel/tuning.hpp>
#include <kepler/detail/platform/cpu.hpp>
#include <kepler/detail/scalar/attempt.hpp>
#include <kepler/detail/scalar/library.hpp>
#include <kepler/detail/simd/fma128.hpp>
#include <kepler/detail/simd/one_lane.hpp>

// On an x86 the usual input goes to fma128, so the compiler may share these stages as it likes.
#if KEPLER_X86_64 && !defined(__CUDA_ARCH__) && KEPLER_EMULATES_FMA
#define KEPLER_PORTABLE_STAGE KEPLER_UNGUARDED KEPLER_FUNCTION constexpr
#else
#define KEPLER_PORTABLE_STAGE KEPLER_UNGUARDED KEPLER_INLINE constexpr
#endif

namespace kepler::detail::inline KEPLER_FLAGS {

#define KEPLER_EACH_LANE "kepler/detail/kernel/stages.inl"
#include <kepler/detail/scalar/each_lane.inl>
#define KEPLER_EACH_LANE "kepler/detail/scalar/one_number.inl"
#include <kepler/detail/scalar/each_lane.inl>  // NOLINT(readability-duplicate-include)
#define KEPLER_EACH_LANE "kepler/detail/scalar/one_conversion.inl"
#include <kepler/detail/scalar/each_lane.inl>  // NOLINT(readability-duplicate-include)

using scalar::lane;

// KEPLER_ON_BEST_LANE(T, call) returns what a call of one_number.inl gives, by the quickest way.

#if KEPLER_HAS_FMA128

#define KEPLER_ON_BEST_LANE(T, ...)                                                     \
    if constexpr (float_or_double<T>) {                                                 \
        if (!KEPLER_AT_COMPILE_TIME && (KEPLER_HAS_FMA || this_cpu().fma)) [[likely]] { \
            return fma128::__VA_ARGS__;                                                 \
        }                                                                               \
    }                                                                                   \
    return scalar::__VA_ARGS__

#else
#define KEPLER_ON_BEST_LANE(T, ...) return scalar::__VA_ARGS__
#endif

template <int Curve, class T>
KEPLER_INLINE constexpr T try_angle(const double_word<T>& M, const double_word<T>& e,
                                    attempt<solution<T>>& found) noexcept {
    KEPLER_ON_BEST_LANE(T, kernel_angle<Curve, T>(M.head, M.tail, e.head, e.tail, found, nullptr));
}

template <int Curve, class T>
KEPLER_INLINE constexpr auto try_root(const double_word<T>& M, const double_word<T>& e) noexcept {
    KEPLER_FROM_LIBRARY(is_double<T>, library::tried_root<Curve>(M.head, M.tail, e.head, e.tail));
    attempt<solution<T>> found;
    found.result.angle = try_angle<Curve>(M, e, found);
    return found;
}

template <class T>
KEPLER_INLINE constexpr auto try_true_anomaly(const T& M, const double_word<T>& e,
                                              bool wants_angle) noexcept {
    KEPLER_ON_BEST_LANE(T, kernel_true_anomaly(M, e.head, e.tail, wants_angle));
}

template <class T>
KEPLER_INLINE constexpr auto try_state(const conic<T>& orbit, const T& t) noexcept {
    KEPLER_ON_BEST_LANE(T, kernel_state(orbit.periapsis, orbit.eccentricity, orbit.mu, t));
}

}  // namespace kepler::detail
