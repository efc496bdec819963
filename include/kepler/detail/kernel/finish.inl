// Stages 5 and 6: step to the root, and rotate the sine and the versine along.
// Needs from its includer: problem.inl, series.inl and tuning.hpp.
#ifndef KEPLER_STAGE  // opened by itself, in an editor
#include <kepler/detail/kernel/far.inl>
#endif

template <int Curve, class V>
KEPLER_STAGE V step_from(const point<V>& at, const problem<V>& p) noexcept {
    return householder_step<Curve, step_plan<typename V::number>::order>(
        at.miss, fma(p.e, at.versine.tail, fma(p.e, at.versine.head, p.gap)), p.e, at.sine.sum());
}

/// The point a small step further on. The step goes into the tails alone, and the angle stays.
template <int Curve, class V>
KEPLER_STAGE point<V> rotated(const point<V>& at, const V& a, const problem<V>& p) noexcept {
    const V sine = at.sine.sum();
    const V versine = at.versine.sum();
    const V cosine = bend<Curve>(V(1), versine);
    constexpr int order = series_orders<Curve, typename V::number>::from_guess;
    const V square = a * a;
    const V excess_over_square = a * factorial_series<Curve, 3, order>(square);
    const V sine_a = bend<Curve>(a, square, excess_over_square);
    const arc<V> of_a{square * factorial_series<Curve, 2, order>(square),
                      square * excess_over_square};
    return {at.angle,
            {at.sine.head, bend<Curve>(fma(cosine, sine_a, at.sine.tail), sine, of_a.versine)},
            {at.versine.head, fma(cosine, of_a.versine, fma(sine, sine_a, at.versine.tail))},
            fnma(p.e, fma(sine, of_a.versine, cosine * of_a.excess),
                 fnma(fma(p.e, versine, p.gap), a, at.miss))};
}

/// One step serves float and double. A wider type takes a fixed number more.
template <int Curve, class V>
KEPLER_STAGE void step_to_root(problem<V>& p) noexcept {
    p.step = step_from<Curve>(p.at, p);
    if constexpr (constexpr int steps = step_plan<typename V::number>::steps; steps > 1) {
        for (int taken = 1; taken < steps; ++taken) {
            p.step = p.step + step_from<Curve>(rotated<Curve>(p.at, p.step, p), p);
        }
    }
}

/// The root, rounded once, on the side and the revolution of M.
template <int Curve, class V>
KEPLER_STAGE solution<V> finish(const problem<V>& p) noexcept {
    const point<V> at = rotated<Curve>(p.at, p.step, p);
    solution<V> root{flip(at.angle + p.step, p.side),
                     bend<Curve>(bend<Curve>(V(1), at.versine.head), at.versine.tail),
                     flip(at.sine.sum(), p.side), at.versine.sum()};
    if constexpr (Curve == circle) {
        // Not at pi itself, where a directed rounding may count a turn early.
        root.angle = select(magnitude(p.M) < V(3), root.angle, fma(p.e, root.sine, p.M));
    }
    if (p.lifted) [[unlikely]] {
        root.angle = root.angle * p.shrink;
        root.sine = root.sine * p.shrink;
        root.versine = root.versine * p.shrink * p.shrink;
    }
    return root;
}
