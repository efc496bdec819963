// A choice between two numbers. A branch would keep the caller's loop from vectorising, and in the
// paper's rotations be mispredicted half the time.
#pragma once

#include <kepler/detail/math/arithmetic.hpp>

namespace kepler::detail::inline KEPLER_FLAGS {

/// condition ? yes : no, where the condition is easy to foresee.
template <class T>
KEPLER_INLINE constexpr T choose(bool condition, const T& yes, const T& no) noexcept {
    if constexpr (float_or_double<T> && !KEPLER_CHOOSES_IN_SSE2) {
        const auto mask = bits_of<T>{0} - static_cast<bits_of<T>>(condition);
        return bit_cast<T>((bit_cast<bits_of<T>>(yes) & mask) | (bit_cast<bits_of<T>>(no) & ~mask));
    } else {
        return condition ? yes : no;
    }
}

/// a < b, for a choice that is hard to foresee. On lanes it is their mask.
template <class T>
KEPLER_INLINE constexpr bool is_less(const T& a, const T& b) noexcept {
    return a < b;
}

#if KEPLER_CHOOSES_IN_SSE2

template <class T>
struct truth {
    T mask;
};

template <float_or_double T>
KEPLER_INLINE constexpr truth<T> is_less(const T& a, const T& b) noexcept {
    return {KEPLER_AT_COMPILE_TIME ? T(a < b) : hardware::mask_of_less(a, b)};
}

template <class T>
KEPLER_INLINE constexpr T choose(const truth<T>& condition, const T& yes, const T& no) noexcept {
    return !KEPLER_AT_COMPILE_TIME ? hardware::blend(condition.mask, yes, no)
           : condition.mask != 0   ? yes
                                   : no;
}

#endif

}  // namespace kepler::detail
