// Lanes with twice the digits, as a head and a tail. The head may be an ulp or two off.
// Needs from its includer: problem.inl.
#ifndef KEPLER_STAGE  // opened by itself, in an editor
#include <kepler/detail/kernel/problem.inl>
#endif

/// a + b, exactly, where a is zero or the larger.
template <class V>
KEPLER_STAGE split<V> ordered_sum(const V& a, const V& b) noexcept {
    const V sum = a + b;
    return {sum, b - (sum - a)};
}

template <class V>
KEPLER_STAGE split<V> select(const typename V::mask& chosen, const split<V>& yes,
                             const split<V>& no) noexcept {
    return {select(chosen, yes.head, no.head), select(chosen, yes.tail, no.tail)};
}

template <class V>
KEPLER_STAGE split<V> flip(const split<V>& a, const V& side) noexcept {
    return {flip(a.head, side), flip(a.tail, side)};
}

/// a b, exactly.
template <class V>
KEPLER_STAGE split<V> split_product(const V& a, const V& b) noexcept {
    if constexpr (V::fused) {
        const V head = a * b;
        return {head, fma(a, b, -head)};
    } else {
        const auto [head, tail] = exact_product(a.value(), b.value());
        return {V(head), V(tail)};
    }
}

/// c - a b, with the product unrounded.
template <class V>
KEPLER_STAGE V left_of(const V& c, const V& a, const V& b) noexcept {
    if constexpr (V::fused) {
        return fnma(a, b, c);
    } else {
        const split<V> taken = split_product(a, b);
        return (c - taken.head) - taken.tail;
    }
}

template <class V>
KEPLER_STAGE split<V> split_product(const split<V>& a, const split<V>& b) noexcept {
    const split<V> heads = split_product(a.head, b.head);
    return {heads.head, fma(a.tail, b.head, fma(a.head, b.tail, heads.tail))};
}

/// a / b, given about 1 / b.
template <class V>
KEPLER_STAGE split<V> split_quotient(const split<V>& a, const split<V>& b,
                                     const V& inverse) noexcept {
    const V head = a.head * inverse;
    return {head, fnma(head, b.tail, left_of(a.head, head, b.head) + a.tail) * inverse};
}

template <class V>
struct root_and_inverse {
    split<V> root;
    V inverse;
};

/// The square root of a positive number.
template <class V>
KEPLER_STAGE root_and_inverse<V> split_root(const split<V>& square) noexcept {
    const V head = square_root(square.head);
    const V inverse = V(1) / head;
    return {{head, (left_of(square.head, head, head) + square.tail) * (inverse * V(0.5))}, inverse};
}

/// a b - c d, to about an ulp however much cancels, and zero only if that is exact (Kahan).
template <class V>
KEPLER_STAGE V difference_of_products(const V& a, const V& b, const V& c, const V& d) noexcept {
    const split<V> first = split_product(a, b);
    if constexpr (V::fused) {
        return fnma(c, d, first.head) + first.tail;
    } else {
        const split<V> second = split_product(c, d);
        return (first.head - second.head) + (first.tail - second.tail);
    }
}
