// What the motion kernels need in order to run on scaled numbers, which cannot overflow or
// underflow: the inverse functions, and the root.
#pragma once

#include <kepler/detail/scalar/motion_kernels.hpp>
#include <kepler/detail/scalar/orbit.hpp>

namespace kepler::detail::inline KEPLER_FLAGS {

template <class T>
using unbounded = lane<scaled<T>>;

template <class T>
KEPLER_FUNCTION constexpr cartesian<T> unscaled(const cartesian<scaled<T>>& at) noexcept {
    return {at.x.unscaled(),  at.y.unscaled(),  at.z.unscaled(),
            at.vx.unscaled(), at.vy.unscaled(), at.vz.unscaled()};
}

/// False only for input that no kernel takes, which a constant expression may not even try.
template <class... T>
KEPLER_INLINE constexpr bool may_try(const T&... x) noexcept {
    return !KEPLER_AT_COMPILE_TIME || (is_below(x, two_to_the<T, motion_reach<T>>()) && ...);
}

namespace scalar {

template <class T>
KEPLER_OUT_OF_LINE constexpr unbounded<T> direction(const unbounded<T>& y,
                                                    const unbounded<T>& x) noexcept {
    const int of_x = exponent(x.value());
    const int of_y = exponent(y.value());
    if (of_y < of_x - digits<T> && (unbounded<T>(0) < x).any()) {
        return y / x;
    }
    const int common = greater(of_x, of_y);
    const lane<T> rise(y.value().over_two_to(common));
    return unbounded<T>(direction(rise, lane<T>(x.value().over_two_to(common))).value());
}

template <class T>
KEPLER_OUT_OF_LINE constexpr unbounded<T> hyperbolic_direction(
    const unbounded<T>& sine, const unbounded<T>& versine) noexcept {
    const int size = exponent(sine.value());
    if (size < -digits<T>) {
        return sine;
    }
    const int drop = greater(0, size - 2 * digits<T>);
    const lane<T> angle = hyperbolic_direction(lane<T>(sine.value().over_two_to(drop)),
                                               lane<T>(versine.value().over_two_to(drop)));
    const lane<T> ln2(stored<hyperbola_constants<T>>().ln2);
    return unbounded<T>(fma(flip(lane<T>(drop), angle), ln2, angle).value());
}

template <class T>
KEPLER_OUT_OF_LINE constexpr mean_parts<unbounded<T>> mean_at_true(
    const half_tangent<unbounded<T>>& half, const unbounded<T>& e) noexcept {
    using V = lane<T>;
    const V rise(half.rise.head.value().unscaled());
    const V run(half.run.head.value().unscaled());
    const V held(lesser(e.value().unscaled(), largest<T>()));
    const auto [linear, rest, found] = mean_at_true<V>({{rise, V(0)}, {run, V(0)}}, held);
    return {unbounded<T>(linear.value()), unbounded<T>(rest.value()), {{found.any()}}};
}

/// For a mean within half a turn on the circle, and no smaller than advance() leaves it. The
/// rescaling of a tiny mean knows nothing of e's tail, and such a mean needs none.
template <int Curve, class T>
KEPLER_FUNCTION constexpr solution<T> root_with_tail(const double_word<T>& mean,
                                                     const double_word<T>& e) noexcept {
    if constexpr (kernel_lane<T>::fused) {
        return try_root<Curve>(mean, e).result;
    } else {
        using V = lane<T>;
        problem<V> p{};
        reduce<Curve>(V(mean.head), V(e.head), p);
        set_e_tail<Curve>(V(e.tail), p);
        approach<Curve>(p);
        attempt<solution<T>> found;
        found.result.angle = hand_over(finish<Curve>(p), found);
        return found.result;
    }
}

template <class T>
KEPLER_FUNCTION constexpr solution<unbounded<T>> root_on(const path<unbounded<T>>& p,
                                                         const scaled<T>& mean) noexcept {
    using V = unbounded<T>;
    using range = ordinary_range<T>;
    const scaled<T> e = p.e.value();
    if (!p.closed.any() &&
        (exponent(e) >= range::huge_eccentricity || exponent(mean) >= range::huge_mean)) {
        // A huge e leaves e sinh H = M: divide both.
        const int drop = greater(0, exponent(e) - 2 * digits<T>);
        return in_lanes<V>(
            scaled_root<hyperbola, T>({mean.mantissa, mean.shift - drop}, e.over_two_to(drop))
                .result);
    }
    const double_word<T> plain_e{e.unscaled(), p.e_tail.value().unscaled()};
    if (!p.closed.any()) {
        return in_lanes<V>(root_with_tail<hyperbola, T>({mean.unscaled()}, plain_e));
    }
    // After so many turns that they could not be counted, the phase means nothing.
    const T M = mean.over_two_to(greater(0, exponent(mean) - digits<T>));
    const double_word<T> rest = T(3) < detail::abs(M) ? long_reduction(M) : double_word<T>{M};
    solution<V> root = in_lanes<V>(root_with_tail<circle>(rest, plain_e));
    root.angle = root.angle + (V(mean) - V(rest.head));
    return root;
}

}  // namespace scalar
}  // namespace kepler::detail
