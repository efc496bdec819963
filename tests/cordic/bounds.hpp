// The errors of the paper's methods, in the units that their rounding comes in.
#pragma once

#include "support/bounds.hpp"
#include "support/random.hpp"

#include <algorithm>
#include <array>
#include <limits>

namespace support {

/// The bound of each method in the paper's roundings, as docs/paper.md has them: two_sided,
/// one_sided, the two hybrids and arctan_radix, and then the first four on the hyperbola.
inline constexpr std::array<double, 9> bounds_of_methods{14, 9, 8, 7, 10, 20, 13, 11, 8};

/// The (M, e) on which a search found the first two at their worst: on the circle, then the
/// hyperbola.
inline constexpr std::array<std::array<double, 2>, 4> hard_for_methods{
    {{0x1.e4b551b674bp-7, 0x1.e829ec1bfb348p-1},
     {0x1.648164bbb3e24p-7, 0x1.fd3335d6eb59ap-1},
     {0x1.9c52457bdc58fp-6, 0x1.d6878727ccb35p+0},
     {0x1.44e51075294d4p-5, 0x1.116538f8f4a56p+1}}};

/// Draw i of those for which the bounds are stated. The hard ones come first.
inline std::array<double, 2> input_for_methods(random& draw, bool closed, int i) {
    if (i < 2) {
        return hard_for_methods.at(static_cast<std::size_t>(closed ? i : 2 + i));
    }
    return {draw.sign() * draw.log_uniform(0.01, closed ? 3 : 1e30),
            1 + (closed ? -1 : 4) * draw.uniform()};
}

/// Of the angle and its functions. The paper's estimate is 1 + angle (1 + 1 / slope) epsilons.
template <class T>
double in_paper_roundings(const kepler::circular_angle<T>& got, const reference::angle& truth,
                          double e) {
    const long double angle = std::fabs(truth.value.head);
    const long double unit =
        (1 + angle + angle / std::fabs(1 - e * truth.cos.head)) * std::numeric_limits<T>::epsilon();
    const long double size = std::max(1.0L, truth.cos.head);
    const long double error = std::max({reference::distance(got.angle, truth.value),
                                        reference::distance(got.cos, truth.cos) / size,
                                        reference::distance(got.sin, truth.sin) / size});
    return static_cast<double>(error / unit);
}

/// Of the angle. In the corner, rounding moves it by as much as the cube root of itself.
template <class T>
double in_roundings_of_any_size(const kepler::circular_angle<T>& got, const reference::angle& truth,
                                double e) {
    const long double epsilon = std::numeric_limits<T>::epsilon();
    const long double unit =
        epsilon * (1 + std::fabs(truth.value.head)) +
        std::fmin(epsilon / std::fabs(1 - e * truth.cos.head), std::cbrt(epsilon));
    return static_cast<double>(reference::distance(got.angle, truth.value) / unit);
}

}  // namespace support
