// A check that is quick enough for billions of inputs: one Newton step from the answer, with the C
// library's functions in the next wider type, tells how far the answer is from the root.
#pragma once

#include "reference/reference.hpp"
#include "support/routes.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <limits>
#include <numbers>

namespace accuracy {

template <class T>
using wider = std::conditional_t<std::same_as<T, float>, double, long double>;

template <class T>
wider<T> ulp_at(wider<T> x) {
    // The power of two at or below |x|: its exponent field alone.
    using limits = std::numeric_limits<T>;
    const auto field = std::bit_cast<std::uint64_t>(static_cast<double>(x)) & 0x7ff0000000000000U;
    const wider<T> power{std::bit_cast<double>(field)};
    const wider<T> below = power > std::fabs(x) ? power / 2 : power;
    return std::max<wider<T>>(below, limits::min()) * limits::epsilon();
}

/// M reduced to [-pi, pi]. The C library reduces its arguments exactly.
template <class W>
W wrapped(W M) {
    return std::fabs(M) < std::numbers::pi_v<W> ? M : std::atan2(std::sin(M), std::cos(M));
}

/// The root, from an answer that is good to more than half of the wider type's digits.
template <class T, class W = wider<T>>
kepler::circular_angle<W> polished(support::call which, T M, W rest, T e,
                                   const kepler::circular_angle<T>& answer) {
    const bool open = which == support::call::hyperbolic;
    const W sign = open ? 1 : -1;
    const W x = rest == M ? W{answer.angle} : rest + W{e} * answer.sin;
    const W sin = open ? std::sinh(x) : std::sin(x);
    const W cos = open ? std::cosh(x) : std::cos(x);

    W excess = sign * (sin - x);
    W versine = sign * (cos - 1);
    if (std::fabs(x) < 1) {
        W series = 1;
        for (int n = std::fabs(x) < 0x1p-32 ? 3 : std::same_as<T, float> ? 15 : 23; n > 3; n -= 2) {
            series = 1 + series * (sign * x * x / static_cast<W>(n * (n - 1)));
        }
        excess = x * x * x / 6 * series;
        versine = sin * sin / (1 + cos);
    }
    const W gap = sign * (W{e} - 1);
    const W step = rest == 0 ? -x : ((rest - excess) - gap * sin) / (gap + e * versine);
    const W root_sin = sin + cos * step;
    return {rest == M ? x + step : M + e * root_sin, cos + sign * sin * step, root_sin};
}

/// The errors in the units of docs/accuracy.md.
template <class T, class W = wider<T>>
kepler::circular_angle<double> errors_of(support::call which, const kepler::circular_angle<T>& got,
                                         const kepler::circular_angle<W>& root) {
    const auto error = [](T value, W truth, bool absolute) {
        const W unit = absolute ? std::numeric_limits<T>::epsilon() : ulp_at<T>(truth);
        return std::isnan(value) ? HUGE_VAL : static_cast<double>(std::fabs(value - truth) / unit);
    };
    const bool closed = which == support::call::eccentric;
    return {error(got.angle, root.angle, false), error(got.cos, root.cos, closed),
            error(got.sin, root.sin, closed)};
}

/// Whether an angle is correctly rounded. The reference decides where the polished root is too
/// close to a midpoint to tell.
template <class T, class W = wider<T>>
bool is_nearest(support::call which, T angle, W root, T M, T e) {
    constexpr W margin = std::same_as<T, float> ? 0x1p-20 : 0x1p-7;
    return std::fabs(angle - root) < (0.5 - margin) * ulp_at<T>(root) ||
           reference::is_nearest(angle, M, e, which == support::call::hyperbolic);
}

}  // namespace accuracy
