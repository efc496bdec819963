// What the .inl files of this folder need, whether they run on numbers or on lanes.
#pragma once

#include <kepler/detail/cordic/tables.hpp>
#include <kepler/detail/math/choice.hpp>

// Before a loop over the rotations. Unrolled, it leaves the caller's own loop free to vectorise.
#define KEPLER_EACH_ROTATION KEPLER_UNROLL

namespace kepler::detail::inline KEPLER_FLAGS {

/// A method is named by a type, which tells how many rotations a number of digits takes.
template <int Added, int Order>
struct method {
    KEPLER_INLINE static constexpr int enough_for(int digits) noexcept {
        return (digits + Added) / Order;
    }
};

struct two_sided_method : method<2, 1> {};
struct one_sided_method : method<2, 1> {};
struct newton_hybrid_method : method<5, 2> {};
struct halley_hybrid_method : method<6, 3> {};
struct arctan_radix_method : method<2, 1> {};

/// Stands for "enough rotations for the type".
inline constexpr int enough = -(1 << 30);

template <class Method, int N, class T>
KEPLER_INLINE constexpr int rotations_for() noexcept {
    constexpr int count = N == enough ? Method::enough_for(digits<T>) : N;
    constexpr bool count_works = count >= 1 && count <= most_rotations<T>;
    static_assert(count_works, "kepler::cordic: N must be from 1 to 2 * digits + 24");
    return count_works ? count : 1;
}

// c + a b and c - a b. On lanes each is one operation; here the compiler may make it one.

template <class T>
KEPLER_INLINE constexpr T plus_product(const T& c, const T& a, const T& b) noexcept {
    return c + a * b;
}

template <class T>
KEPLER_INLINE constexpr T less_product(const T& c, const T& a, const T& b) noexcept {
    return c - a * b;
}

/// The numbers that a T holds: itself, or those of its lanes.
template <class T>
struct number_in {
    using type = T;
};

template <class T>
using number_of = typename number_in<T>::type;

}  // namespace kepler::detail
