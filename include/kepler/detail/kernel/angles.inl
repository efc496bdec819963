// Between an angle and its point on the circle or the hyperbola, without the solver.
// Needs from its includer: exact.inl, reduce.inl and arctangent.inl.
#ifndef KEPLER_STAGE  // opened by itself, in an editor
#include <kepler/detail/kernel/orbit.inl>
#endif

/// What is left of an ordinary angle after the nearest whole number of turns.
template <class V>
KEPLER_STAGE split<V> rest_of(const V& angle) noexcept {
    const split<V> rest = remainder_of_turns(angle);
    return split_sum(rest.head, rest.tail);
}

template <class V>
KEPLER_STAGE typename V::mask has_few_turns(const V& angle) noexcept {
    return magnitude(angle) < two_to<ordinary_range<typename V::number>::many_turns, V>();
}

template <class V>
struct split_point {
    split<V> cosine;
    split<V> sine;
};

/// The point at an angle from 0 to pi, by a series from the nearest quarter turn.
template <class V>
KEPLER_STAGE split_point<V> point_at(const split<V>& angle) noexcept {
    using T = typename V::number;
    const auto& constants = stored<circle_constants<T>>();
    const V quarters = nearest(angle.head * V(constants.inverse_two_pi * T(4)));
    const V a = fnma(quarters, V(constants.pi.head / T(2)), angle.head);
    const V a_tail = fnma(quarters, V(constants.pi.tail / T(2)), angle.tail);
    const arc<V> of_a = small_arc<circle, series_orders<circle, T>::from_quarter>(a);
    const split<V> sine = ordered_sum(a, fnma(a_tail, of_a.versine, a_tail - of_a.excess));
    const split<V> cosine = ordered_sum(V(1), fnma(a_tail, a, -of_a.versine));

    const V side = V(1) - quarters;
    const auto upright = magnitude(side) < V(0.5);
    return {select(upright, -sine, flip(cosine, side)), select(upright, cosine, flip(sine, side))};
}

/// H as a whole multiple of ln 2, and the rest.
template <class V>
struct doubled {
    V doublings;
    split<V> a;
};

template <class V>
KEPLER_STAGE doubled<V> in_doublings(const V& H) noexcept {
    const auto& constants = stored<hyperbola_constants<typename V::number>>();
    const V doublings = nearest(H * V(1.4426950408889634));
    return {doublings, split_sum(left_of(H, doublings, V(constants.ln2_parts.head)),
                                 doublings * V(-constants.ln2_parts.tail))};
}

/// The angle of (x, y), from -pi to pi. Not both may be zero.
template <class V>
KEPLER_STAGE V direction(const V& y, const V& x) noexcept {
    const auto& pi = stored<circle_constants<typename V::number>>().pi;
    const V near_side = arctangent(magnitude(y), magnitude(x));
    return flip(select(x < V(0), V(pi.head) + (V(pi.tail) - near_side), near_side), y);
}

/// The whole multiple of ln 2 that is about the nearest to ln x.
template <class V>
KEPLER_STAGE V doublings_in(const V& x) noexcept {
    return nearest(rough_log2(x) + V(0.043));
}

/// doublings ln 2 + 2 atanh(half).
template <class V>
KEPLER_STAGE V logarithm_from(const V& doublings, const split<V>& half) noexcept {
    using T = typename V::number;
    // Each term is under 2^-4.8 of the one before.
    constexpr int last_term = digits<T> * 5 / 24;
    const auto& series = stored<series_table<T>>();
    const V square = half.head * half.head;
    V sum(series.inverse_odd[last_term]);
    KEPLER_UNROLL
    for (int n = last_term - 1; n >= 1; --n) {
        sum = fma(square, sum, V(series.inverse_odd[n]));
    }
    const auto& ln2 = stored<hyperbola_constants<T>>().ln2_parts;
    const V twice = half.head + half.head;
    const V tails = fma(twice * square, sum, fma(doublings, V(ln2.tail), half.tail + half.tail));
    return fma(doublings, V(ln2.head), twice) + tails;
}

/// H, from sinh H and cosh H - 1.
template <class V>
KEPLER_STAGE V hyperbolic_direction(const V& sine, const V& versine) noexcept {
    const V rise = magnitude(sine) + versine;
    const V doublings = doublings_in(rise + V(1));
    const V power = rough_exp2(doublings);
    const V half = (rise - (power - V(1))) / (rise + (power + V(1)));
    return flip(logarithm_from(doublings, {half, V(0)}), sine);
}
