// Floating-point numbers of 300 bits, in integers, for the last phase of correct rounding.
#pragma once

#include <kepler/detail/math/fused.hpp>

#include <cstdint>

namespace kepler::detail::inline KEPLER_FLAGS {

/// The sum over i of words[i] 2^(30 (top - i)). Each word is from -2^29 to 2^29, and the first is
/// zero only if all are, so it has the sign of the whole.
///
/// A result is exact if it fits. Otherwise a product or a quotient errs by under 2^-294 of itself,
/// and a sum by under 2^-294 of its larger term.
class multiword {
public:
    static constexpr int word_bits = 30;
    static constexpr int size = 11;

    std::int64_t words[size]{};
    int top = 0;

    /// A finite float or double.
    template <float_or_double T>
    KEPLER_FUNCTION static constexpr multiword of(T x) noexcept {
        if (x == 0) {
            return {};
        }
        // The mantissa is a whole number of 53 bits, and its last has the weight 2^last.
        const long_number parts = unpacked(x);
        const auto mantissa = static_cast<std::int64_t>(parts.high >> 10U) * (x < 0 ? -1 : 1);
        const int last = parts.shift + 74;
        const int rest = (last % word_bits + word_bits) % word_bits;
        const std::int64_t factor = std::int64_t{1} << rest;
        columns sums{0, mantissa / base * factor, mantissa % base * factor};
        return carried(sums, (last - rest) / word_bits + 2);
    }

    [[nodiscard]] KEPLER_FUNCTION constexpr bool is_positive() const noexcept {
        return words[0] > 0;
    }
    [[nodiscard]] KEPLER_FUNCTION constexpr bool is_negative() const noexcept {
        return words[0] < 0;
    }

    /// Whether a sum with the other would drop it.
    [[nodiscard]] KEPLER_FUNCTION constexpr bool vanishes_beside(
        const multiword& other) const noexcept {
        return words[0] == 0 || (other.words[0] != 0 && top + size < other.top);
    }

    /// a this + b other, for small whole numbers a and b.
    [[nodiscard]] KEPLER_OUT_OF_LINE constexpr multiword combined(
        int a, int b, const multiword& other) const noexcept {
        const int high = words[0] == 0         ? other.top
                         : other.words[0] == 0 ? top
                                               : greater(top, other.top);
        columns sums{};
        add_to(sums, high, a);
        other.add_to(sums, high, b);
        return carried(sums, high + 1);
    }

    KEPLER_FUNCTION constexpr multiword operator+(const multiword& b) const noexcept {
        return combined(1, 1, b);
    }
    KEPLER_FUNCTION constexpr multiword operator-(const multiword& b) const noexcept {
        return combined(1, -1, b);
    }

    KEPLER_OUT_OF_LINE constexpr multiword operator*(const multiword& b) const noexcept {
        columns sums{};
        KEPLER_UNROLL
        for (int i = 0; i < size; ++i) {
            KEPLER_UNROLL
            for (int k = 0; k < lesser(size, size + 1 - i); ++k) {
                sums[i + k + 2] += words[i] * b.words[k];
            }
        }
        return carried(sums, top + b.top + 2);
    }

    /// By a small whole number.
    KEPLER_OUT_OF_LINE constexpr multiword operator/(int divisor) const noexcept {
        columns sums{};
        std::int64_t rest = 0;
        for (int i = 0; i <= size; ++i) {
            rest = rest * base + (i < size ? words[i] : 0);
            sums[i + 1] = rest / divisor;
            rest %= divisor;
        }
        return carried(sums, top + 1);
    }

private:
    static constexpr std::int64_t base = std::int64_t{1} << word_bits;

    /// Words of any size, after room for their carries.
    using columns = std::int64_t[size + 3];

    KEPLER_FUNCTION constexpr void add_to(columns& sums, int high, int factor) const noexcept {
        for (int i = 0; words[0] != 0 && i < size && high - top + i < size + 2; ++i) {
            sums[high - top + i + 1] += factor * words[i];
        }
    }

    /// The first column has the weight 2^(30 high).
    KEPLER_FUNCTION static constexpr multiword carried(columns& sums, int high) noexcept {
        std::int64_t carry = 0;
        KEPLER_UNROLL
        for (int i = size + 2; i >= 0; --i) {
            const std::int64_t sum = sums[i] + carry;
            carry = (sum + base / 2) >> word_bits;
            sums[i] = sum - carry * base;
        }
        int first = 0;
        while (first < size + 2 && sums[first] == 0) {
            ++first;
        }
        multiword found;
        found.top = high - first;
        KEPLER_UNROLL
        for (int i = 0; i < size; ++i) {
            found.words[i] = first + i < size + 3 ? sums[first + i] : 0;
        }
        return found;
    }
};

}  // namespace kepler::detail
