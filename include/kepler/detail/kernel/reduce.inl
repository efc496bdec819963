// Stage 1: from M to a mean anomaly within half a turn of periapsis.

/// The mean anomaly that is left to solve for, with the sign of M or of its remainder.
template <class V>
struct reduced_mean {
    V head;
    V tail;
    typename V::mask ordinary;  ///< the other lanes are for scalar_root.hpp
};

/// M less the nearest whole number of turns. The first subtraction is exact; the result is good to
/// 2^-(digits + 4), relatively, in the ordinary lanes.
template <class V>
KEPLER_STAGE double_word<V> remainder_of_turns(const V& M) noexcept {
    const auto& constants = stored<circle_constants<typename V::number>>();
    const V turns = nearest(M * V(constants.inverse_two_pi));
    const V rest = V::fused ? fnma(turns, V(constants.two_pi.head), M)
                            : fnma(turns, V(constants.two_pi_halves.tail),
                                   fnma(turns, V(constants.two_pi_halves.head), M));
    const V head = fnma(turns, V(constants.two_pi.tail), rest);
    return {head, fnma(turns, V(constants.two_pi.tail), rest - head)};
}

/// Whether M and e are valid and of a size that the kernels take as it is.
template <int Curve, class V>
KEPLER_STAGE typename V::mask in_ordinary_range(const V& M, const V& e) noexcept {
    using range = ordinary_range<typename V::number>;
    constexpr int limit = Curve == circle ? range::many_turns : range::huge_mean;
    const V size = magnitude(M);
    const auto moderate = (two_to<range::tiny_mean, V>() <= size) & (size < two_to<limit, V>());
    if constexpr (Curve == circle) {
        return moderate & (V(0) <= e) & (e <= V(1));
    } else {
        return moderate & (V(1) <= e) & (e < two_to<range::huge_eccentricity, V>());
    }
}

template <int Curve, class V>
KEPLER_STAGE reduced_mean<V> reduce(const V& M, const V& e) noexcept {
    const auto ordinary = in_ordinary_range<Curve>(M, e);
    if constexpr (Curve == circle) {
        constexpr int clearance = ordinary_range<typename V::number>::near_whole_turn;
        const double_word<V> rest = remainder_of_turns(M);
        return {rest.head, rest.tail,
                ordinary & (magnitude(M) * two_to<clearance, V>() < magnitude(rest.head))};
    } else {
        return {M, V(0), ordinary};
    }
}

/// Kepler's equation, excess + gap sine = mean, for a positive mean.
template <class V>
struct equation {
    V mean;
    V mean_tail;
    V e;
    V gap;
};

template <int Curve, class V>
KEPLER_STAGE equation<V> equation_for(const reduced_mean<V>& mean, const V& e) noexcept {
    const V gap = Curve == circle ? V(1) - e : Curve == hyperbola ? e - V(1) : V(0.5);
    return {magnitude(mean.head), flip(mean.tail, mean.head), e, gap};
}
