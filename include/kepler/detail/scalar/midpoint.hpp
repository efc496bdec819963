// The last phase of correct rounding: on which side of a midpoint the root lies. It takes the whole
// domain, and needs no constant and no reduction of M.
#pragma once

#include <kepler/detail/math/curve.hpp>
#include <kepler/detail/math/double_word.hpp>
#include <kepler/detail/math/multiword.hpp>

namespace kepler::detail::inline KEPLER_FLAGS {

/// The excess of a positive angle below 2^(size + 1), by the series and the triplings of
/// kernel/enclosures.inl. The series starts below 2^-6, where its last term is under 2^-300 of its
/// first.
template <int Curve>
KEPLER_FUNCTION constexpr multiword multiword_excess(multiword angle, int size) noexcept {
    const int triplings = greater(0, (size + 8) * 2 / 3);
    for (int k = 0; k < triplings; ++k) {
        angle = angle / 3;
    }
    const multiword square = angle * angle;
    multiword term = square * angle / 6;
    multiword excess = term;
    for (int n = 5; n <= 33 && !term.vanishes_beside(excess); n += 2) {
        term = term * square / (Curve * n * (n - 1));
        excess = excess + term;
    }
    multiword sine = angle.combined(1, Curve, excess);
    for (int k = 0; k < triplings; ++k) {
        const multiword cube = sine * sine * sine;
        excess = excess.combined(3, 4, cube);
        sine = sine.combined(3, 4 * Curve, cube);
    }
    return excess;
}

/// M - gap x - e excess(x), half way between two neighbours: positive if the root lies above that.
///
/// The linear terms come first, and are exact where they cancel. So if they alone would put the
/// root on the midpoint, as for a subnormal M, the excess decides however small it is.
///
/// The series passes under 2^6 roundings. A tripling multiplies the relative error of sinh by at
/// most 3, and the absolute error of sin by at most 9. So the result errs by under 2^-280 x slope,
/// or on the circle past x = 1 by under 2^-280 x^2. As x <= 2^54 there, that is under 2^-173 ulp.
template <int Curve, float_or_double T>
KEPLER_OUT_OF_LINE constexpr multiword residual_between(T below, T above, double M,
                                                        double e) noexcept {
    const multiword x = (multiword::of(below) + multiword::of(above)) / 2;
    const double_word<double> gap = two_sum(Curve == circle ? -e : e, Curve == circle ? 1.0 : -1.0);
    return multiword::of(M) - multiword::of(gap.head) * x - multiword::of(gap.tail) * x -
           multiword::of(e) * multiword_excess<Curve>(x, exponent(above));
}

template <float_or_double T>
KEPLER_FUNCTION constexpr T neighbour(T x, bool above) noexcept {
    return bit_cast<T>(above ? bit_cast<bits_of<T>>(x) + 1 : bit_cast<bits_of<T>>(x) - 1);
}

/// The T nearest to the root, for a positive M, from a `guess` that is within an ulp. By
/// Lindemann's theorem no root is a midpoint, unless e is zero. Then the guess is M, rounded to
/// even.
template <int Curve, float_or_double T>
KEPLER_FUNCTION constexpr T nearest_by_midpoints(T guess, double M, double e) noexcept {
    if (const T above = neighbour(guess, true);
        residual_between<Curve>(guess, above, M, e).is_positive()) {
        return above;
    }
    const T below = guess == 0 ? guess : neighbour(guess, false);
    return residual_between<Curve>(below, guess, M, e).is_negative() ? below : guess;
}

}  // namespace kepler::detail
