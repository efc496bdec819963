// The conic through a state, and the state's place on it. math/curve.hpp has the notation.
//
// Nothing here divides by e, by 1 - e or by the angular momentum, so a circle, a parabola and a
// radial orbit need no case of their own.

template <class V>
struct trajectory {
    V inverse_r;
    head_tail<V> beta;  ///< mu / a, negative on a hyperbola
    typename V::mask closed;
    typename V::mask parabolic;  ///< and taken for a hyperbola, by less than beta's last digit

    V axis;            ///< |a|
    V speed;           ///< sqrt(mu / |a|)
    V rate;            ///< speed / mu
    head_tail<V> n;    ///< the mean motion
    lane_vector<V> h;  ///< r x v
    V minor_square;    ///< b^2 / a^2
    V e;
    V e_tail;  ///< near 1, e + e_tail holds all the digits of the gap
    V gap;

    solution<V> start;
    V mean;  ///< at the start, on an ellipse from -pi to pi

    lane_vector<V> to_periapsis;
    lane_vector<V> ahead;  ///< the direction of the motion there, times b / |a|
};

/// Finds beta, and mu e cos of the start. 2 mu - r v^2 cancels on a long orbit, and an error in it
/// grows with time, so this and the size have twice the digits.
template <class V>
KEPLER_STAGE void find_energy(const state_vector<V>& now, const V& mu, trajectory<V>& p) noexcept {
    constexpr int digits_of = digits<typename V::number>;
    const auto [r, inverse_r] = dw_sqrt(dw_dot(now.r, now.r));
    const head_tail<V> push = dw_product(r, dw_dot(now.v, now.v));
    const head_tail<V> heads = two_sum(mu + mu, -push.head);
    const head_tail<V> surplus = two_sum(heads.head, heads.tail - push.tail);

    const V least = mu * two_to<-2 * digits_of - 4, V>();
    p.parabolic = magnitude(surplus.head) < least;
    const head_tail<V> beta =
        dw_quotient({select(p.parabolic, -least, surplus.head), surplus.tail}, r, inverse_r);
    p.inverse_r = inverse_r;
    p.beta.set(beta);
    p.closed = V(0) < beta.head;
    p.start.cosine = (push.head - mu) + push.tail;
}

/// Finds the size, the period and e cos of the start.
template <class V>
KEPLER_STAGE void find_size(const V& mu, trajectory<V>& p) noexcept {
    const head_tail<V> size{magnitude(p.beta.head), flipsign(p.beta.tail, p.beta.head)};
    const V inverse_mu = V(1) / mu;
    const head_tail<V> speed = dw_sqrt(size).root;
    const head_tail<V> rate = dw_quotient(speed, {mu, V(0)}, inverse_mu);
    const head_tail<V> n = dw_product(size, rate);
    p.axis = mu / size.sum();
    p.speed = speed.sum();
    p.rate = rate.sum();
    p.n.set(n);
    p.start.cosine = p.start.cosine * inverse_mu;
}

/// A square that is not over this is zero, or may have lost digits to underflow.
template <class V>
KEPLER_STAGE V underflow_limit() noexcept {
    using T = typename V::number;
    if constexpr (scaled_number<T>) {
        return V(0);
    } else {
        return two_to<-max_exponent<T> / 8 * 7, V>();
    }
}

template <class V>
KEPLER_STAGE typename V::mask is_circular(const V& e_square) noexcept {
    return e_square <= underflow_limit<V>();
}

/// Near 1, e is found from the gap, and elsewhere the gap from e. It needs beta and b^2 / a^2.
template <class V>
KEPLER_STAGE void set_eccentricity(const V& e, trajectory<V>& p) noexcept {
    const auto near_one = magnitude(e - V(1)) < V(0.5);
    p.gap = select(near_one, p.minor_square / (V(1) + e), magnitude(e - V(1)));
    const V beyond = flipsign(p.gap, -p.beta.head);
    p.e = select(near_one, V(1) + beyond, e);
    p.e_tail = select(near_one, beyond - (p.e - V(1)), V(0));
}

/// Finds e, and the sine and the versine of the start. On a circle, the start is periapsis.
template <class V>
KEPLER_STAGE void find_shape(const state_vector<V>& now, trajectory<V>& p) noexcept {
    p.h.set(compensated_cross(now.r, now.v));
    p.minor_square = (dot(p.h, p.h) * p.rate) * p.rate;

    const V e_cosine = p.start.cosine;
    const V e_sine = dw_dot(now.r, now.v).sum() * p.rate;
    const V e_square =
        select(p.closed, fma(e_cosine, e_cosine, e_sine * e_sine), V(1) + p.minor_square);
    const V e = square_root(e_square);
    set_eccentricity(e, p);

    const auto circular = is_circular(e_square);
    const V divisor = select(circular, V(1), e);
    const V cosine = select(circular, V(1), e_cosine / divisor);
    const V sine = e_sine / divisor;
    p.start.cosine = cosine;
    p.start.sine = sine;
    p.start.versine =
        select(V(0) < cosine, sine * sine / (V(1) + magnitude(cosine)), V(1) - cosine);
}

/// An eccentric anomaly in the closed lanes, and a hyperbolic one in the others.
template <class V>
KEPLER_STAGE V angle_of(const typename V::mask& closed, const V& cosine, const V& sine,
                        const V& versine) noexcept {
    V angle(0);
    if (closed.any()) {
        angle = atan2(sine, cosine);
    }
    if (!closed.all()) {
        angle = select(closed, angle, asinh(sine, versine));
    }
    return angle;
}

template <class V>
KEPLER_STAGE void find_anomaly(const typename V::mask& closed, solution<V>& at) noexcept {
    at.angle = angle_of(closed, at.cosine, at.sine, at.versine);
}

template <class V>
KEPLER_STAGE V mean_at(const solution<V>& at, const trajectory<V>& p) noexcept {
    return fma(p.gap, at.sine, excess_at(at.angle, at.sine, p.beta.head));
}

template <class V>
KEPLER_STAGE void find_start(trajectory<V>& p) noexcept {
    find_anomaly(p.closed, p.start);
}

template <class V>
KEPLER_STAGE void find_mean(trajectory<V>& p) noexcept {
    p.mean = mean_at(p.start, p);
}

/// Rotates the directions along and across r back to periapsis. Gauss's f and g, on r and v, would
/// cancel on a flyby from far out.
template <class V>
KEPLER_STAGE void find_axes(const state_vector<V>& now, trajectory<V>& p) noexcept {
    const lane_vector<V> across = cross(p.h, now.r);
    const V inverse = p.inverse_r / fma(p.e, p.start.versine, p.gap);
    const V x = (p.gap - p.start.versine) * inverse;
    const V y = p.start.sine * inverse;
    p.to_periapsis.set(fma(now.r, x, across * -(y * p.rate)));
    p.ahead.set(fma(now.r, y * p.minor_square, across * (x * p.rate)));
}
