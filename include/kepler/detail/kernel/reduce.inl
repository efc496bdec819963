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

template <class V>
KEPLER_STAGE typename V::mask is_finite_in(const V& x) noexcept {
    return magnitude(x) <= V(largest<typename V::number>());
}

template <int Curve, class V>
KEPLER_STAGE typename V::mask in_domain_of(const V& M, const V& e) noexcept {
    return is_finite_in(M) &
           (Curve == circle ? (V(0) <= e) & (e <= V(1)) : (V(1) <= e) & is_finite_in(e));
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

/// Sets the mean, given what is left of M.
template <int Curve, class V>
KEPLER_STAGE void pose(const split<V>& rest, problem<V>& p) noexcept {
    p.side = rest.head;
    p.mean.head = magnitude(rest.head);
    p.mean.tail = Curve == circle ? flip(rest.tail, rest.head) : V(0);
}

/// Follows reduce(), at least where e has a tail or a lane is off the table.
template <int Curve, class V>
KEPLER_STAGE void set_e_tail(const V& tail, problem<V>& p) noexcept {
    p.e_tail = tail;
    p.gap = bend<Curve>(p.gap, tail);
}

/// Sets up excess + gap sine = mean.
template <int Curve, class V>
KEPLER_STAGE void set_up(const V& M, const V& e, problem<V>& p) noexcept {
    p.M = M;
    p.e = e;
    p.gap = Curve == circle ? V(1) - e : Curve == hyperbola ? e - V(1) : V(0.5);
    p.lifted = false;
    if constexpr (Curve == circle) {
        pose<Curve>(remainder_of_turns(M), p);
    } else {
        pose<Curve>({M, V(0)}, p);
    }
}

/// The lanes for which that holds: their M is of the usual size, and not close to a whole turn.
template <int Curve, class V>
KEPLER_STAGE typename V::mask well_set_up(const problem<V>& p) noexcept {
    using range = ordinary_range<typename V::number>;
    const V size = magnitude(p.M);
    const V tiny = two_to<range::tiny_mean, V>();
    if constexpr (Curve == circle) {
        return (fma(size, two_to<range::near_whole_turn, V>(), tiny) <= p.mean.head) &
               (size < two_to<range::many_turns, V>()) & is_ordinary<Curve>(p.e);
    } else {
        return (tiny <= size) & (size < two_to<range::huge_mean, V>()) & is_ordinary<Curve>(p.e);
    }
}

template <int Curve, class V>
KEPLER_STAGE void reduce(const V& M, const V& e, problem<V>& p) noexcept {
    set_up<Curve>(M, e, p);
    p.ordinary = well_set_up<Curve>(p);
}
