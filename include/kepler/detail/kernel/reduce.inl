// Stage 1: from M to a positive mean anomaly within half a turn of periapsis.
// Needs from its includer: problem.inl, series.inl and tuning.hpp.
#ifndef KEPLER_STAGE  // opened by itself, in an editor
#include <kepler/detail/kernel/exact.inl>
#endif

/// M less the nearest whole number of turns. The first subtraction is exact; the result is good to
/// 2^-(digits + 4), relatively, in the ordinary lanes.
template <class V>
KEPLER_STAGE split<V> remainder_of_turns(const V& M) noexcept {
    const auto& constants = stored<circle_constants<typename V::number>>();
    const V turns = nearest(M * V(constants.inverse_two_pi));
    const V rest = V::fused ? fnma(turns, V(constants.two_pi.head), M)
                            : fnma(turns, V(constants.two_pi_halves.tail),
                                   fnma(turns, V(constants.two_pi_halves.head), M));
    if constexpr (std::same_as<typename V::number, float>) {
        const V head = fnma(turns, V(constants.two_pi.tail), rest);
        return {head, fnma(turns, V(constants.two_pi.tail), rest - head)};
    } else {
        // In the ordinary lanes this tail is under 2^-13 of the head, too little to mislead a
        // guess.
        return {rest, turns * V(-constants.two_pi.tail)};
    }
}

/// Whether the kernels take this e. On the circle, e - e^2 is not negative from 0 to 1.
template <int Curve, class V>
KEPLER_STAGE typename V::mask is_ordinary(const V& e) noexcept {
    using range = ordinary_range<typename V::number>;
    if constexpr (Curve == circle) {
        return V(0) <= fnma(e, e, e);
    } else {
        return (V(1) <= e) & (e < two_to<range::huge_eccentricity, V>());
    }
}

/// Sets up excess + gap sine = mean, given what is left of M.
template <int Curve, class V>
KEPLER_STAGE void pose(const split<V>& rest, problem<V>& p) noexcept {
    p.side = rest.head;
    p.mean.head = magnitude(rest.head);
    p.mean.tail = Curve == circle ? flip(rest.tail, rest.head) : V(0);
    p.gap = Curve == circle      ? (V(1) - p.e) - p.e_tail
            : Curve == hyperbola ? (p.e - V(1)) + p.e_tail
                                 : V(0.5);
    p.in_corner = (p.gap < V(corner_gap)) & (p.mean.head < V(corner_mean<Curve>));
}

/// Poses the lanes whose M is of the usual size, and not close to a whole turn.
template <int Curve, class V>
KEPLER_STAGE void reduce(const V& M, const split<V>& e, problem<V>& p) noexcept {
    using range = ordinary_range<typename V::number>;
    const V size = magnitude(M);
    const V tiny = two_to<range::tiny_mean, V>();
    p.M = M;
    p.e = e.head;
    p.e_tail = e.tail;
    p.lifted = false;
    if constexpr (Curve == circle) {
        pose<Curve>(remainder_of_turns(M), p);
        p.ordinary = (fma(size, two_to<range::near_whole_turn, V>(), tiny) <= p.mean.head) &
                     (size < two_to<range::many_turns, V>()) & is_ordinary<Curve>(e.head);
    } else {
        pose<Curve>({M, V(0)}, p);
        p.ordinary =
            (tiny <= size) & (size < two_to<range::huge_mean, V>()) & is_ordinary<Curve>(e.head);
    }
}
