// The little of <cmath> that the library needs, for every real type and in constant expressions.
#pragma once

#include <kepler/detail/math/promotion.hpp>
#include <kepler/detail/platform/barrier.hpp>
#include <kepler/detail/platform/builtins.hpp>

#include <cstdint>
#include <limits>

namespace kepler::detail::inline KEPLER_FLAGS {

template <class T>
concept float_or_double = std::same_as<T, float> || std::same_as<T, double>;

template <class T>
concept is_double = std::same_as<T, double>;

template <float_or_double T>
using bits_of = std::conditional_t<sizeof(T) == 4, std::uint32_t, std::uint64_t>;

/// A built-in T is finite below 2^max_exponent. For a class that bound is no less.
template <class T>
inline constexpr int max_exponent = is_float128<T> ? 16384
                                    : std::numeric_limits<T>::max_exponent > (1 << 30)
                                        ? 1 << 30
                                        : static_cast<int>(std::numeric_limits<T>::max_exponent);

/// The type that results are computed in before they are rounded to T.
template <class T>
using working = std::conditional_t<std::same_as<T, float>, double, T>;

template <float_or_double T>
inline constexpr bits_of<T> infinity_bits = bits_of<T>{2 * max_exponent<T> - 1} << (digits<T> - 1);
template <float_or_double T>
inline constexpr bits_of<T> nan_bits = infinity_bits<T> | infinity_bits<T> >> 1U;

KEPLER_INLINE double hidden_bits(std::uint64_t bits) noexcept {
    KEPLER_HIDE_INTEGER(bits);
    return bit_cast<double>(bits);
}

// The optimiser may not see these two: flags that rule them out let it drop the code around them.

template <class T>
KEPLER_INLINE constexpr T not_a_number() noexcept {
    return static_cast<T>(KEPLER_AT_COMPILE_TIME ? KEPLER_BIT_CAST(double, nan_bits<double>)
                                                 : hidden_bits(nan_bits<double>));
}

template <class T>
KEPLER_INLINE constexpr T positive_infinity() noexcept {
    return static_cast<T>(KEPLER_AT_COMPILE_TIME ? KEPLER_BIT_CAST(double, infinity_bits<double>)
                                                 : hidden_bits(infinity_bits<double>));
}

// Not min and max, which <windows.h> defines as macros.

template <class T>
KEPLER_INLINE constexpr T lesser(T a, T b) noexcept {
    return b < a ? b : a;
}

template <class T>
KEPLER_INLINE constexpr T greater(T a, T b) noexcept {
    return a < b ? b : a;
}

template <class T>
KEPLER_INLINE T hidden(T x) noexcept {
    if constexpr (float_or_double<T>) {
        KEPLER_HIDE(x);
    } else if constexpr (is_float128<T>) {
        KEPLER_HIDE_IN_MEMORY(x);
    } else if constexpr (builtin_real<T>) {
        KEPLER_HIDE_LONG_DOUBLE(x);
    }
    return x;
}

/// x, rounded here and now: the optimiser cannot fuse or regroup it with what follows.
template <class T>
KEPLER_INLINE constexpr T rounded(T x) noexcept {
    return KEPLER_AT_COMPILE_TIME ? x : hidden(x);
}

template <float_or_double T>
KEPLER_INLINE T hidden_beside(T x, [[maybe_unused]] T other) noexcept {
    KEPLER_HIDE_BESIDE(x, other);
    return x;
}

/// a b, rounded here and now.
template <class T>
KEPLER_INLINE constexpr T product(const T& a, const T& b) noexcept {
    return KEPLER_AT_COMPILE_TIME ? T(a * b) : hidden(hardware::multiply(a, b));
}

/// a / b, rounded here and now, and never by way of a reciprocal.
template <class T>
KEPLER_INLINE constexpr T quotient(const T& a, const T& b) noexcept {
    if constexpr (float_or_double<T>) {
        if (!KEPLER_AT_COMPILE_TIME) {
            return hidden(a / hidden_beside(b, a));
        }
    }
    return rounded<T>(a / rounded(b));
}

template <class T>
KEPLER_INLINE constexpr T abs(T x) noexcept {
    if constexpr (float_or_double<T>) {
        return KEPLER_AT_COMPILE_TIME ? bit_cast<T>(bit_cast<bits_of<T>>(x) << 1U >> 1U)
                                      : hardware::fabs(x);
    } else {
        return x < T(0) ? T(-x) : x;
    }
}

/// 1 or -1. For float and double, -0 counts as negative.
template <class T>
KEPLER_INLINE constexpr T sign(T x) noexcept {
    if constexpr (float_or_double<T>) {
        if (!KEPLER_AT_COMPILE_TIME) {
            return hardware::copysign(T(1), x);
        }
        return bit_cast<bits_of<T>>(x) >> (8 * sizeof(T) - 1) != 0 ? T(-1) : T(1);
    } else {
        return x < T(0) ? T(-1) : T(1);
    }
}

/// Whether |x| is below the number with these bits. It is false for NaN, which a comparison need
/// not be under loose flags.
template <float_or_double T>
KEPLER_INLINE constexpr bool bits_below(T x, bits_of<T> limit) noexcept {
    return bit_cast<bits_of<T>>(x) << 1U < limit << 1U;
}

template <class T>
KEPLER_INLINE constexpr bool is_nan(T x) noexcept {
    if constexpr (builtin_real<T>) {
        if (!KEPLER_AT_COMPILE_TIME) {
            return !bits_below(rounded(static_cast<double>(rounded(x))), infinity_bits<double> + 1);
        }
    }
    return !(detail::abs(x) <= positive_infinity<T>());
}

template <class T>
KEPLER_INLINE constexpr bool is_finite(T x) noexcept {
    if constexpr (float_or_double<T>) {
        return bits_below(rounded(x), infinity_bits<T>);
    } else {
        if constexpr (builtin_real<T>) {
            if (!KEPLER_AT_COMPILE_TIME) {
                return !is_nan(rounded(x) - rounded(rounded(x)));
            }
        }
        return detail::abs(x) < positive_infinity<T>();
    }
}

/// |x| < limit, and false for NaN whatever the flags.
template <class T>
KEPLER_INLINE constexpr bool is_below(const T& x, const T& limit) noexcept {
    if constexpr (float_or_double<T>) {
        return bits_below(rounded(x), bit_cast<bits_of<T>>(limit));
    } else {
        return is_finite(x) && detail::abs(x) < limit;
    }
}

/// 2^n, which must be a normal number.
template <class T>
KEPLER_INLINE constexpr T power_of_two(int n) noexcept {
    if constexpr (float_or_double<T>) {
        return bit_cast<T>(static_cast<bits_of<T>>(n + max_exponent<T> - 1) << (digits<T> - 1));
    } else {
        T power(1);
        T factor(n < 0 ? 0.5 : 2.0);
        for (int rest = n < 0 ? -n : n; rest > 0; rest /= 2) {
            power = rest % 2 != 0 ? T(power * factor) : power;
            factor = rest > 1 ? T(factor * factor) : factor;
        }
        return power;
    }
}

/// floor(log2 |x|) for a finite x. Zero gives a number below that of any other x.
template <class T>
KEPLER_FUNCTION constexpr int exponent(T x) noexcept {
    if constexpr (float_or_double<T>) {
        const bool subnormal = detail::abs(x) < power_of_two<T>(2 - max_exponent<T>);
        const int lift = subnormal ? digits<T> : 0;
        const auto field =
            (bit_cast<bits_of<T>>(rounded(x * power_of_two<T>(lift))) << 1U) >> digits<T>;
        return static_cast<int>(field) - (max_exponent<T> - 1) - lift;
    } else {
        // Two passes of a binary search, since subnormals lie beyond the reach of one.
        int found = 0;
        x = detail::abs(x);
        for (int pass = 0; pass < 2; ++pass) {
            int step = 1;
            while (step < max_exponent<T> / 2 &&
                   (power_of_two<T>(2 * step) <= x || x < power_of_two<T>(-2 * step))) {
                step *= 2;
            }
            for (; step > 0; step /= 2) {
                const int shift = power_of_two<T>(step) <= x      ? step
                                  : x < power_of_two<T>(1 - step) ? -step
                                                                  : 0;
                x = rounded<T>(x * power_of_two<T>(-shift));
                found = greater(-2 * (max_exponent<T> - 1) + step, found) + shift;
            }
        }
        return found;
    }
}

/// The same for a positive normal x, without a branch.
template <class T>
KEPLER_INLINE constexpr int normal_exponent(T x) noexcept {
    if constexpr (float_or_double<T>) {
        return static_cast<int>(bit_cast<bits_of<T>>(x) >> (digits<T> - 1)) - (max_exponent<T> - 1);
    } else {
        return exponent(x);
    }
}

/// x 2^n for any n; infinite where that overflows.
template <class T>
KEPLER_FUNCTION constexpr T scale(T x, int n) noexcept {
    if (n == 0 || x == T(0)) {
        return x;
    }
    if constexpr (builtin_real<T>) {
        if (n > 0 && exponent(x) + n >= max_exponent<T>) {
            return detail::sign(x) * positive_infinity<T>();
        }
    }
    // The remainder goes first, so that only the last factor can leave the normal range.
    constexpr int stride = max_exponent<T> / 2;
    x = rounded<T>(rounded(x) * power_of_two<T>(n % stride));
    for (int strides = lesser(detail::abs(n / stride), 5); strides > 0; --strides) {
        x = rounded<T>(x * power_of_two<T>(n < 0 ? -stride : stride));
    }
    return x;
}

/// The largest finite T.
template <class T>
KEPLER_INLINE constexpr T largest() noexcept {
    if constexpr (builtin_real<T>) {
        return (T(2) - power_of_two<T>(1 - digits<T>)) * power_of_two<T>(max_exponent<T> - 1);
    } else {
        return (std::numeric_limits<T>::max)();
    }
}

/// The integer nearest to x, in any rounding mode, for |x| < 2^(digits - 2); beyond that, a number
/// close to x.
template <class T>
KEPLER_INLINE constexpr T nearest_integer(T x) noexcept {
    if constexpr (builtin_real<T>) {
        constexpr T shifter = T(1.5) * power_of_two<T>(digits<T> - 1);
        const T whole = rounded(rounded(rounded(x) + shifter) - shifter);
        const T left = rounded(x - whole);
        return T(0.5) < detail::abs(left) ? rounded(whole + detail::sign(left)) : whole;
    } else {
        // A decimal class keeps guard digits that a shifter would not clear.
        T whole(0);
        T rest = detail::abs(x);
        for (int shift = (lesser(exponent(x), digits<T>) / 60) * 60; shift >= 0; shift -= 60) {
            const T part = lesser<T>(scale(rest, -shift) + T(shift == 0 ? 0.5 : 0.0), T(0x1p62));
            const T taken = scale(T(static_cast<long long>(part)), shift);
            whole = whole + taken;
            rest = rest - taken;
        }
        return exponent(x) > digits<T> ? x : T(detail::sign(x) * whole);
    }
}

/// The leading bits of x, to nearest. A product of such heads is exact.
template <class T>
KEPLER_INLINE constexpr T head_of(T x, int bits) noexcept {
    if constexpr (float_or_double<T>) {
        const bits_of<T> unit = bits_of<T>{1} << static_cast<unsigned>(digits<T> - bits);
        return bit_cast<T>((bit_cast<bits_of<T>>(x) + unit / 2) & ~(unit - 1));
    } else {
        const T large = rounded<T>(x * power_of_two<T>(digits<T> - bits));
        return rounded<T>(rounded<T>(large + x) - large);
    }
}

}  // namespace kepler::detail
