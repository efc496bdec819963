// Slow and very accurate functions, summed term by term in double words. Every constant and table
// of the library comes from these.
#pragma once

#include <kepler/detail/math/curve.hpp>
#include <kepler/detail/math/double_word.hpp>

namespace kepler::detail::inline KEPLER_FLAGS::precise {

/// The sum over n of Curve^n x^(first + 2n) / (first + 2n)!, for |x| <= 4, or on the hyperbola 12.
/// A `first` of 0 gives the cosine, 1 the sine.
template <int Curve, class T>
KEPLER_FUNCTION constexpr double_word<T> taylor_sum(const double_word<T>& x, int first) noexcept {
    const auto factor = x * x * double_word<T>{T(Curve)};
    auto term = first == 0 ? double_word<T>{T(1)} : x;
    auto sum = term;
    const T negligible = detail::abs(term.head) * power_of_two<T>(-2 * digits<T>);
    for (int n = first + 2; n < 2 * digits<T> && negligible < detail::abs(term.head); n += 2) {
        term = term * factor / double_word<T>{T(n * (n - 1))};
        sum = sum + term;
    }
    return sum;
}

template <int Curve, class T>
KEPLER_FUNCTION constexpr double_word<T> cosine(const double_word<T>& x) noexcept {
    return taylor_sum<Curve>(x, 0);
}

template <int Curve, class T>
KEPLER_FUNCTION constexpr double_word<T> sine(const double_word<T>& x) noexcept {
    return taylor_sum<Curve>(x, 1);
}

/// atan(y / x) on the circle, atanh(y / x) on the hyperbola, for 0 <= y <= x / 2.
template <int Curve, class T>
constexpr double_word<T> arctangent(const T& y, const T& x) noexcept {
    auto power = double_word<T>{y} / double_word<T>{x};
    const auto factor = power * power * double_word<T>{T(Curve)};
    auto sum = power;
    const T negligible = power.head * power_of_two<T>(-2 * digits<T>);
    for (int n = 3; n < 4 * digits<T> && negligible < detail::abs(power.head); n += 2) {
        power = power * factor;
        sum = sum + power / double_word<T>{T(n)};
    }
    return sum;
}

/// Machin's formula.
template <class T>
constexpr double_word<T> pi() noexcept {
    return double_word<T>{T(16)} * arctangent<circle>(T(1), T(5)) -
           double_word<T>{T(4)} * arctangent<circle>(T(1), T(239));
}

/// atan 2^-k, for k >= 0.
template <class T>
constexpr double_word<T> arctangent_of_half_to_the(int k) noexcept {
    return k == 0 ? pi<T>() * double_word<T>{T(0.25)}
                  : arctangent<circle>(power_of_two<T>(-k), T(1));
}

/// ln 2 = 2 ln(4/3) + ln(9/8).
template <class T>
constexpr double_word<T> ln2() noexcept {
    return double_word<T>{T(4)} * arctangent<hyperbola>(T(1), T(7)) +
           double_word<T>{T(2)} * arctangent<hyperbola>(T(1), T(17));
}

}  // namespace kepler::detail::precise
