// Stage 5: step to the root, and rotate the sine and the versine along.
//
// The number of steps is fixed by the type. Every step is small, and goes into the tails alone.

/// The point after one step of Householder's method.
template <int Curve, class V>
KEPLER_STAGE point<V> householder_rotation(const point<V>& at, const equation<V>& given) noexcept {
    const V sine = at.sine.head + at.sine.tail;
    const V versine = at.versine.head + at.versine.tail;
    const V cosine = bend<Curve>(V(1), versine);
    const V slope = fma(given.e, versine, given.gap);

    const V a = householder_step(at.miss, slope, given.e * sine, given.e * cosine);
    const arc<V> of_a = small_arc<Curve, series_orders<Curve, typename V::number>::from_start>(a);

    const V beyond_tangent = fma(sine, of_a.versine, cosine * of_a.excess);
    return {{at.angle.head, at.angle.tail + a},
            {at.sine.head, bend<Curve>(fma(cosine, a, at.sine.tail), beyond_tangent)},
            {at.versine.head,
             at.versine.tail + fma(sine, bend<Curve>(a, of_a.excess), cosine * of_a.versine)},
            fnma(given.e, beyond_tangent, fnma(slope, a, at.miss))};
}

/// The point after a last step of Newton's method, whose square is lost in rounding.
template <int Curve, class V>
KEPLER_STAGE point<V> newton_rotation(const point<V>& at, const equation<V>& given) noexcept {
    const V sine = at.sine.head + at.sine.tail;
    const V versine = at.versine.head + at.versine.tail;
    const V a = at.miss / fma(given.e, versine, given.gap);
    return {{at.angle.head, at.angle.tail + a},
            {at.sine.head, fma(bend<Curve>(V(1), versine), a, at.sine.tail)},
            {at.versine.head, fma(sine, a, at.versine.tail)},
            V(0)};
}

template <int Curve, class V>
KEPLER_STAGE solution<V> refine(point<V> at, const equation<V>& given) noexcept {
    using plan = step_plan<typename V::number>;
    for (int step = 0; step < plan::householder_steps; ++step) {
        at = householder_rotation<Curve>(at, given);
    }
    if constexpr (plan::ends_with_newton) {
        at = newton_rotation<Curve>(at, given);
    }
    return {at.angle.head + at.angle.tail,
            bend<Curve>(bend<Curve>(V(1), at.versine.head), at.versine.tail),
            at.sine.head + at.sine.tail, at.versine.head + at.versine.tail};
}
