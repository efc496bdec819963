// Kepler's equation on any curve: the stages in a row.
//
// The error budget of the angle, in ulp, with or without a fused multiply-add:
//
//     the reduced mean, good to 2^-(digits + 4)                                       0.06
//     the miss: a few roundings of tails, each under 2^-5 of the mean                 0.12
//     the steps: a few roundings of a step under 2^-7 of the angle                    0.06
//     what the series and the last step leave out                                     0.13
//     the last rounding, of head + tail                                               0.50
//
// That is under 0.9. A relative change in the mean moves the angle by no more than itself, so no
// input magnifies these. Past the first half turn, the angle is M + e sin E instead: an ulp there
// is at least four of the sine's, and the sine and its product add under 0.3 to the last rounding.
// docs/accuracy.md has the worst cases found.

/// The root for a reduced mean in the ordinary range, on the revolution of M.
template <int Curve, class V>
KEPLER_STAGE solution<V> solve(const V& M, const reduced_mean<V>& mean, const V& e) noexcept {
    const equation<V> given = equation_for<Curve>(mean, e);
    const solution<V> root = refine<Curve>(first_point<Curve>(given), given);

    const V sine = flip(root.sine, mean.head);
    V angle = flip(root.angle, mean.head);
    if constexpr (Curve == circle) {
        const V pi(stored<circle_constants<typename V::number>>().pi.head);
        angle = select(magnitude(M) < pi, angle, fma(e, sine, M));
    }
    return {angle, root.cosine, sine, root.versine};
}
