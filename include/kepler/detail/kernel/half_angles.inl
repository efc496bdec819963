// Between f and E or H, by their half angles:
//
//     tan(f / 2) sqrt(gap) = tan(E / 2) sqrt(1 + e),   or the same with tanh(H / 2).
//
// Their parts have a tail, so that only the last function's own error counts.
//
// Needs from its includer: mean.inl.
#ifndef KEPLER_STAGE  // opened by itself, in an editor
#include <kepler/detail/kernel/mean.inl>
#endif

/// The tangent of half an angle is rise / run. Neither is negative.
template <class V>
struct half_tangent {
    split<V> rise;
    split<V> run;
};

/// An angle that is not negative: some whole turns, and then up to half a turn to one side.
template <class V>
struct wound {
    V turns;
    V side;
    half_tangent<V> half;

    KEPLER_STAGE void set_circular(const V& angle) noexcept {
        const split<V> rest = rest_of(angle);
        const V scale = flip(V(0.5), rest.head);
        const auto [cosine, sine] = point_at<V>({rest.head * scale, rest.tail * scale});
        // Next to pi, the count of turns can be one off.
        turns = nearest(angle * V(stored<circle_constants<typename V::number>>().inverse_two_pi)) +
                select(cosine.head < V(0), scale + scale, V(0));
        side = flip(scale, cosine.head);
        half.rise.set(sine);
        half.run.set(flip(cosine, cosine.head));
    }

    /// With tanh for the tangent, which is (exp H - 1) / (exp H + 1), and 1 past the digits.
    KEPLER_STAGE void set_hyperbolic(const V& H) noexcept {
        using T = typename V::number;
        const auto [doublings, a] = in_doublings(least_of(H, V(digits<T>)));
        const arc<V> of_a =
            small_arc<hyperbola, series_orders<hyperbola, T>::from_doubling>(a.head);
        const V power = rough_exp2(doublings);
        const split<V> heads = ordered_sum(power - V(1), power * a.head);
        const V tails = of_a.versine + (fma(a.tail, a.head, a.tail) + of_a.excess);
        turns = V(0);
        side = V(1);
        half.rise.set(ordered_sum(heads.head, fma(power, tails, heads.tail)));
        half.run.set(split_sum(half.rise.head, V(2)));
        half.run.tail = half.run.tail + half.rise.tail;
    }

    /// Another angle within half a turn, on this side and revolution.
    [[nodiscard]] KEPLER_STAGE V with(const split<V>& other) const noexcept {
        const auto& turn = stored<circle_constants<typename V::number>>().two_pi;
        const split<V> part = flip(other, side);
        return fma(turns, V(turn.head), part.head + fma(turns, V(turn.tail), part.tail));
    }
};

/// The half tangent on the far side of the equation above, which is here multiplied by sqrt(1 + e).
template <bool ToTrue, class V>
KEPLER_STAGE half_tangent<V> stretched(const half_tangent<V>& given, const V& e) noexcept {
    constexpr int bits = digits<typename V::number>;
    // Past the first, the two factors are the same number. The second stands for e = 1.
    const V held = least_of(e, two_to<2 * bits, V>());
    const V least = two_to<-8 * bits, V>();
    const split<V> square = split_product(held, held);
    const split<V> rough = split_sum(V(1), -square.head);
    const split<V> room = ordered_sum(rough.head, rough.tail - square.tail);
    const split<V> narrow =
        split_root<V>({magnitude(room.head) + least, flip(room.tail, room.head)}).root;
    const split<V> wide = split_sum(V(1), held);
    return {split_product(given.rise, ToTrue ? wide : narrow),
            split_product(given.run, ToTrue ? narrow : wide)};
}

template <class V>
KEPLER_STAGE split<V> whole_angle(const half_tangent<V>& half) noexcept {
    const auto& [y, x] = half;
    const split<V> rough = split_arctangent(y.head, x.head);
    const V tail =
        rough.tail + fnma(y.head, x.tail, x.head * y.tail) / fma(x.head, x.head, y.head * y.head);
    return {rough.head + rough.head, tail + tail};
}

template <class V>
KEPLER_STAGE V margin_of(const half_tangent<V>& half) noexcept {
    return (half.run.head - half.rise.head) + (half.run.tail - half.rise.tail);
}

/// Whether tanh(H / 2) is under 1 by more than its error, so that f falls short of the asymptote.
template <class V>
KEPLER_STAGE typename V::mask is_clear(const half_tangent<V>& half) noexcept {
    return half.run.head * two_to<8 - digits<typename V::number>, V>() < margin_of(half);
}

/// a b - c d, where b and d are exact.
template <class V>
KEPLER_STAGE split<V> split_difference(const split<V>& a, const V& b, const split<V>& c,
                                       const V& d) noexcept {
    return {difference_of_products(a.head, b, c.head, d), fnma(c.tail, d, a.tail * b)};
}

/// H, from a tanh(H / 2) that is clear of 1.
template <class V>
KEPLER_STAGE V whole_hyperbolic_angle(const half_tangent<V>& half) noexcept {
    const auto& [y, x] = half;
    const V doublings = doublings_in((x.head + y.head) / margin_of(half));
    const V above = rough_exp2(doublings) + V(1);
    const V below = rough_exp2(doublings) - V(1);
    const split<V> run = split_difference(x, above, y, below);
    return logarithm_from(
        doublings, split_quotient(split_difference(y, above, x, below), run, V(1) / run.head));
}

/// The solver's mean is gap linear + rest, in which no part can overflow.
template <class V>
struct mean_parts {
    V linear;
    V rest;
    typename V::mask found;  ///< not next to an asymptote, or past it
};

/// The mean of a true anomaly within half a turn, on any conic.
template <class V>
KEPLER_STAGE mean_parts<V> mean_at_true(const half_tangent<V>& of_true, const V& e) noexcept {
    const half_tangent<V> half = stretched<false>(of_true, e);
    const auto closed = lies_on<circle>(e);
    const auto found = closed | is_clear(half);
    if (!found.any()) {
        return {V(0), V(0), found};
    }
    V angle(0);
    if (closed.any()) {
        angle = whole_angle(half).sum();
    }
    if (!closed.all()) {
        angle = select(closed, angle, whole_hyperbolic_angle(half));
    }
    const V y = half.rise.sum();
    const V x = half.run.sum();
    const V sine = (x + x) * y / select(closed, fma(x, x, y * y), margin_of(half) * (x + y));
    const V excess = excess_at(angle, sine, V(1) - e);
    V linear = select(closed, angle, sine);
    V rest = select(closed, e, V(1)) * excess;
    if (const auto parabolic = lies_on<parabola>(e); parabolic.any()) {
        const V D = of_true.rise.sum() / of_true.run.sum();
        linear = select(parabolic, D, linear);
        rest = select(parabolic, D * D * D / V(6), rest);
    }
    return {linear, rest, found};
}
