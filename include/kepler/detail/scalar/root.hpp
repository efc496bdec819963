// The root of Kepler's equation for one number: from the kernels where the input is ordinary, and
// by way of a rescaling where it is rare.
#pragma once

#include <kepler/detail/math/arguments.hpp>
#include <kepler/detail/scalar/rescaling.hpp>

namespace kepler::detail::inline KEPLER_FLAGS {

/// An e with a tail, as the rare paths take it. Only a float has one there.
template <class T>
KEPLER_INLINE constexpr working<T> joined(const double_word<T>& e) noexcept {
    return rounded<working<T>>(static_cast<working<T>>(e.head) + static_cast<working<T>>(e.tail));
}

template <int Curve, class T>
KEPLER_OUT_OF_LINE constexpr solution<T> rare_root(T M, double_word<T> e) noexcept {
    using W = working<T>;
    if (in_domain<Curve>(M, e.head)) {
        const auto [root, succeeded] =
            scaled_root<Curve>(scaled_by<W>(M, Curve == parabola ? -1 : 0), joined(e));
        if (succeeded) {
            // The true cosh is finite, so an overflow can only come from its last bit.
            const W most = largest<T>();
            const W sine = greater<W>(-most, lesser(root.sine.unscaled(), most));
            return result<solution, T>(root.angle.unscaled(), lesser(root.cosine.unscaled(), most),
                                       sine, lesser(root.versine.unscaled(), most));
        }
    }
    return {not_a_number<T>(), not_a_number<T>(), not_a_number<T>(), not_a_number<T>()};
}

/// The root for any arguments, or NaN. The parabola takes Barker's M.
template <int Curve, real T>
KEPLER_INLINE constexpr solution<T> any_root(const T& M, const double_word<T>& e) noexcept {
    // Half of a subnormal M would be rounded.
    if (Curve != parabola || !is_below(M, two_to_the<T, 3 - max_exponent<T>>())) {
        const T mean = Curve == parabola && is_finite(M) ? product(M, T(0.5)) : M;
        if (const auto tried = try_root<Curve, T>({mean}, e); tried.succeeded) [[likely]] {
            return result<solution, T>(tried.result.angle, tried.result.cosine, tried.result.sine,
                                       tried.result.versine);
        }
    }
    const auto [angle, cosine, sine, versine] = rare_root<Curve>(M, e);
    return {angle, cosine, sine, versine};
}

template <int Curve, class T>
KEPLER_OUT_OF_LINE constexpr T any_angle(T M, T e, attempt<solution<T>>& found) noexcept {
    found.result = any_root<Curve, T>(M, {e});
    return found.result.angle;
}

/// The same, by the short cut where there is one.
template <int Curve, real T>
KEPLER_INLINE constexpr solution<T> scalar_root(const T& M, const double_word<T>& e) noexcept {
    KEPLER_FROM_LIBRARY(float_or_double<T>, library::root<Curve>(M, e.head, e.tail));
#if KEPLER_HAS_FMA128
    if constexpr (float_or_double<T> && Curve != parabola) {
        if (!KEPLER_AT_COMPILE_TIME && e.tail == T(0)) {
            attempt<solution<T>> found;
            const T angle =
                KEPLER_HAS_FMA || this_cpu().fma
                    ? fma128::kernel_angle<Curve, T>(M, e.head, found, any_angle<Curve, T>)
                    : any_angle<Curve>(M, e.head, found);
            return {angle, found.result.cosine, found.result.sine, found.result.versine};
        }
    }
#endif
    return any_root<Curve>(M, e);
}

template <int Curve, real T>
KEPLER_INLINE constexpr solution<T> scalar_root(const T& M, const T& e) noexcept {
    return scalar_root<Curve>(M, double_word<T>{e});
}

/// With no eccentricity, the solver is a sine and a cosine.
template <class T>
KEPLER_FUNCTION constexpr solution<T> circular_functions(const T& angle) noexcept {
    return scalar_root<circle>(angle, T(0));
}

}  // namespace kepler::detail
