// The thresholds of the tuned solver, each with its reason.
#pragma once

#include <kepler/detail/curve.hpp>

namespace kepler::detail::inline KEPLER_FLAGS {

/// The ordinary range, in powers of two. Within it the cube of the slope neither overflows nor
/// underflows. Beyond it the equation is a pure power law, which rescaling.hpp makes use of.
template <class T>
struct ordinary_range {
    static constexpr int tiny_mean = -min(2 * digits<T> + 40, max_exponent<T> / 10 * 3);
    static constexpr int huge_mean = min(5 * digits<T>, max_exponent<T> / 25 * 7);
    static constexpr int huge_eccentricity = min(digits<T> + 20, max_exponent<T> / 6);

    /// On the circle, the count of turns must leave its products with 2 pi exact,
    static constexpr int many_turns = std::same_as<T, float> ? 16 : digits<T> / 2 + 2;
    /// and what remains of M must stand clear of the error in 2 pi times that count.
    static constexpr int near_whole_turn = std::same_as<T, float> ? -22 : 13 - digits<T>;
};

/// Below this slope a step from the node is poor, and the cubic is good. Where they meet, both are
/// within 2^-start_bits of the root, relatively.
inline constexpr double flat_slope = 0.09;
inline constexpr int start_bits = 7;

/// The start is cut to this many bits, and other heads to head_bits, so that products are exact.
template <class T>
inline constexpr int angle_bits = std::same_as<T, float> ? 9 : 12;
inline constexpr int head_bits = 12;

/// The highest power that a series needs for an angle up to `reach`: the next term is below
/// size 2^-bits.
constexpr int series_order(double reach, double size, int bits) noexcept {
    int order = 0;
    double next_term = reach / size;
    for (; bits > 0 || next_term > 1; ++order) {
        next_term *= reach / (order + 2);
        for (; bits > 0 && next_term < 1; --bits) {
            next_term *= 2;
        }
    }
    return order;
}

template <int Curve, class T>
struct series_orders {
    /// From a node to the start. At the first node the error counts against the excess alone.
    static constexpr double half_step = Curve == circle ? 0.11 : 0.14;
    static constexpr int from_node =
        Curve == parabola
            ? 3
            : series_order(half_step, half_step* half_step* half_step / 2, digits<T> + 3);

    /// From a multiple of ln 2 to the start.
    static constexpr int from_doubling = series_order(0.38, 1, digits<T> + 4);

    /// From zero to 2, for the mean anomaly of an angle.
    static constexpr int whole_excess = series_order(2, 1, digits<T> + 2);

    /// From the start to the root.
    static constexpr double start_error =
        (Curve == circle ? 0.003 : 0.011) + 2.0 / (1U << static_cast<unsigned>(angle_bits<T>));
    static constexpr int from_start =
        Curve == parabola ? 3 : series_order(start_error, 1, digits<T> + 4);
};

/// A step of Householder's method quadruples the good bits, and one of Newton's doubles them.
template <class T>
struct step_plan {
    static constexpr int bits_after(int steps) noexcept {
        return steps == 0 ? start_bits : 4 * bits_after(steps - 1);
    }
    static constexpr int fewest_from(int steps) noexcept {
        return 2 * bits_after(steps) >= digits<T> + 3 ? steps : fewest_from(steps + 1);
    }

    static constexpr int householder_steps = fewest_from(1);
    static constexpr bool ends_with_newton = bits_after(householder_steps) < digits<T> + 3;
};

}  // namespace kepler::detail::inline KEPLER_FLAGS
