// Which number types the solvers take, and how mixed arguments promote. See docs/number-types.md.
#pragma once

#include <kepler/detail/portability.hpp>

#include <concepts>
#include <limits>
#include <type_traits>

namespace kepler {

/// Specialise this to pass an automatic-differentiation type through the solvers:
///     static constexpr int order;     the highest total order of derivative that T carries
///     static auto value(const T& x);  x without its derivatives
template <class T>
struct derivative_traits {};

/// ceres::Jet, known by its members.
template <class T>
requires requires(const T& x) {
    typename T::Scalar;
    T::DIMENSION;
    x.a;
    x.v;
}
struct derivative_traits<T> {
    static constexpr int order = 1;
    static auto value(const T& x) { return x.a; }
};

/// Boost.Math's autodiff, known by its members.
template <class T>
requires requires {
    typename T::root_type;
    T::order_sum;
}
struct derivative_traits<T> {
    static constexpr int order = static_cast<int>(T::order_sum);
    static auto value(const T& x) { return static_cast<typename T::root_type>(x); }
};

/// A number that carries derivatives.
template <class T>
concept differentiable = requires(const T& x) {
    derivative_traits<T>::order;
    derivative_traits<T>::value(x);
};

namespace detail {

template <class T>
concept builtin_real = std::same_as<T, float> || std::same_as<T, double> ||
    std::same_as<T, long double> || is_float128<T>;

/// Precision, in bits also for a decimal type.
template <class T>
inline constexpr int digits = is_float128<T> ? 113
                              : std::numeric_limits<T>::radix == 2
                                  ? std::numeric_limits<T>::digits
                                  : static_cast<int>(std::numeric_limits<T>::digits10 * 10LL / 3);

template <class T>
concept class_real = std::is_class_v<T> && std::numeric_limits<T>::has_quiet_NaN &&
    std::numeric_limits<T>::has_infinity && digits<T>
>= 53 && digits<T> <= 4096 &&
    std::numeric_limits<T>::max_exponent / 16 >= digits<T>&& requires(T x) {
    T(1.0);
    T(1LL);
    T(-(x + x - x * x / x));
    static_cast<bool>(x < x && x <= x && x == x);
    static_cast<long long>(x);
};

}  // namespace detail

/// A floating-point type: a built-in one, or a class of fixed precision, 53 to 4,096 bits.
template <class T>
concept real = detail::builtin_real<T> ||(!differentiable<T> && detail::class_real<T>);

namespace detail {

/// An expression template, such as Boost's a + b.
template <class T>
concept real_expression = requires {
    requires real<typename T::result_type>;
};

// These two are functions because GCC 12 can confuse a constrained partial specialisation with its
// primary template, when a concept names a member of it.

/// The type in which an argument takes part: double for an integer, as in <cmath>.
template <class T>
auto evaluation() {
    if constexpr (std::integral<T>) {
        return std::type_identity<double>{};
    } else if constexpr (real_expression<T> && !real<T>) {
        return std::type_identity<typename T::result_type>{};
    } else {
        return std::type_identity<T>{};
    }
}

template <class T>
using evaluated = typename decltype(evaluation<T>())::type;

template <class A, class B>
auto promotion() {
    if constexpr (builtin_real<A> != builtin_real<B>) {
        return std::conditional<builtin_real<A>, B, A>{};
    } else {
        return evaluation<decltype(std::declval<A>() + std::declval<B>())>();
    }
}

template <class A, class B = A>
using promoted = typename decltype(promotion<evaluated<A>, evaluated<B>>())::type;

}  // namespace detail

/// An argument of the methods in kepler::cordic: an integer or a real.
template <class T>
concept real_argument = std::integral<T> || real<T> || detail::real_expression<T>;

/// An argument of the scalar calls: an integer, a real, or a number that carries derivatives.
template <class T>
concept number = real_argument<T> || differentiable<T>;

}  // namespace kepler
