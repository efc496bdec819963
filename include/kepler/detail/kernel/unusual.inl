// Stage 1 for an M that is zero, tiny, large, or close to a whole turn. Orbits have these, so they
// stay in the lanes. Each function here changes no lane but those that it is for.
//
// Needs from its includer: reduce.inl.
#ifndef KEPLER_STAGE  // opened by itself, in an editor
#include <kepler/detail/kernel/reduce.inl>
#endif

/// remainder_of_turns() for |M| up to 2^digits, and far closer to a whole turn.
template <class V>
KEPLER_STAGE split<V> careful_remainder_of_turns(const V& M) noexcept {
    using T = typename V::number;
    const auto& turn = stored<long_turn<T>>();
    const V inverse(stored<circle_constants<T>>().inverse_two_pi);
    const V rough = nearest(M * inverse);
    const V turns =
        rough + nearest(fnma(rough, V(turn.second), fnma(rough, V(turn.first), M)) * inverse);
    const V second = turns * V(turn.second);
    const split<V> rest = split_sum(fnma(turns, V(turn.first), M), -second);
    const V tails = rest.tail + fnma(turns, V(turn.second), second);
    return split_sum(rest.head, fnma(turns, V(turn.third), tails));
}

template <class V>
KEPLER_STAGE void reduce_with_care(const typename V::mask& chosen, problem<V>& p) noexcept {
    using range = ordinary_range<typename V::number>;
    const split<V> rest = careful_remainder_of_turns(p.M);
    const V size = magnitude(p.M);
    const V usual_tail = flip(p.mean.tail, p.side);
    pose<circle>({select(chosen, rest.head, p.side), select(chosen, rest.tail, usual_tail)}, p);
    p.ordinary = p.ordinary | (chosen & (size < two_to<range::most_turns, V>()) &
                               (size * two_to<range::nearest_whole_turn, V>() < p.mean.head));
}

/// At periapsis every orbit has the same root, so these lanes take an e outside the corner.
template <int Curve, class V>
KEPLER_STAGE void rest_at_periapsis(const typename V::mask& chosen, problem<V>& p) noexcept {
    if constexpr (Curve != parabola) {
        p.e = select(chosen, V(1 + Curve * 0.5), p.e);
        p.gap = select(chosen, V(0.5), p.gap);
    }
    p.side = select(chosen, p.M, p.side);
    p.ordinary = p.ordinary | chosen;
}

/// Raises a tiny mean by the cube of a power of two, but only as far as one term outweighs the
/// other by the type's digits. The root then scales as the mean, or without a gap as its cube root.
template <int Curve, class V>
KEPLER_STAGE void lift(const typename V::mask& chosen, problem<V>& p) noexcept {
    using T = typename V::number;
    const auto has_gap = V(0) < p.gap;
    const V of_gap = select(has_gap, rough_log2(least_of(p.gap, V(1))), V(-digits<T>));
    const V goal = fma(of_gap, V(0.5), V(-(digits<T> + 14) / 6.0));
    const V thirds = nearest(fnma(rough_log2(p.mean.head), V(1.0 / 3), goal));
    const V power = select(chosen & (V(0) < thirds), thirds, V(0));
    const V up = rough_exp2(power);
    const V down = rough_exp2(-power);
    p.mean.head = p.mean.head * (up * up * up);
    p.lifted = true;
    p.shrink = select(has_gap, down * down * down, down);
    p.ordinary = p.ordinary | (chosen & (two_to<ordinary_range<T>::least_mean, V>() < p.mean.head));
}

/// Poses what it can of the lanes that reduce() has left. Types without a fused multiply-add leave
/// them all to scalar/rescaling.hpp.
template <int Curve, class V>
KEPLER_STAGE void take_in_unusual(problem<V>& p) noexcept {
    if constexpr (V::fused) {
        const V size = magnitude(p.M);
        const auto left = is_ordinary<Curve>(p.e) & !p.ordinary;
        const auto slight = left & (size <= V(1));
        if constexpr (Curve == circle) {
            if (const auto large = left & (V(1) < size); large.any()) {
                reduce_with_care(large, p);
            }
        }
        if (const auto tiny = slight & (V(0) < size); tiny.any()) {
            lift<Curve>(tiny, p);
        }
        rest_at_periapsis<Curve>(slight & (size <= V(0)), p);
    }
}
