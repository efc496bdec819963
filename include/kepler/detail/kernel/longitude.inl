// Kepler's equation in equinoctial elements, F + h cos F - k sin F = lambda. A caller runs the
// functions in turn, and before the last the solver on M and e.
//
// Seen from the direction lambda, (k, h) is e at the angle -M. So no longitude of periapsis is
// needed, and a circle, which has none, is ordinary.
//
// Needs from its includer: angles.inl.
#ifndef KEPLER_STAGE  // opened by itself, in an editor
#include <kepler/detail/kernel/conversions.inl>
#endif

template <class V>
struct longitude_problem {
    V cosine;  ///< of lambda
    V sine;
    V e_sine;  ///< e sin M
    V M;
    V e;
    typename V::mask round;  ///< e is so small that e sin E is e sin M

    /// For a lambda of few turns.
    KEPLER_STAGE void look_along(const V& lambda, const V& h, const V& k) noexcept {
        const split<V> rest = rest_of(lambda);
        const split_point<V> at = point_at(flip(rest, rest.head));
        cosine = at.cosine.head;
        sine = flip(at.sine.head, rest.head);
        const V cosine_tail = at.cosine.tail;
        const V sine_tail = flip(at.sine.tail, rest.head);
        e_sine = difference_of_products(k, sine, h, cosine) + fnma(h, cosine_tail, k * sine_tail);
    }

    KEPLER_STAGE void pose(const V& h, const V& k) noexcept {
        const split<V> part = split_product(h, h);
        const V square = fma(k, k, part.head) + part.tail;
        round = square <= two_to<-2 * digits<typename V::number>, V>();
        e = least_of(square_root(square), V(1));
        M = direction(e_sine, select(round, V(1), fma(k, cosine, h * sine)));
        M = select(round, V(1), M);
    }

    /// F - lambda = E - M = e sin E.
    [[nodiscard]] KEPLER_STAGE circular_angle<V> finish(const V& lambda,
                                                        const V& sin_E) const noexcept {
        using T = typename V::number;
        const V lead = select(round, e_sine, e * sin_E);
        const arc<V> of_lead = small_arc<circle, series_orders<circle, T>::from_lead>(lead);
        const V sine_lead = lead - of_lead.excess;
        return {select(magnitude(lead) <= V(0), lambda, lambda + lead),
                cosine - fma(sine, sine_lead, cosine * of_lead.versine),
                sine + fnma(sine, of_lead.versine, cosine * sine_lead)};
    }
};
