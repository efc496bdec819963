// T(x) and its first three derivatives, by find_functions(), find_angle() and find_time().
//
// Where T is close to a multiple of pi, a rounded T would hide how it varies. So each lane counts
// its times from such a multiple, its base. That is N pi, except on the long way round a short
// chord, where psi is close to pi: those lanes are `mirrored`, and count from (N + 1) pi.

template <class V>
struct time_base {
    V half_turns;  ///< the base, over pi
    typename V::mask mirrored;

    KEPLER_STAGE static time_base zero() noexcept { return {V(0), V(0) < V(0)}; }

    [[nodiscard]] KEPLER_STAGE V value() const noexcept {
        return half_turns * V(stored<circle_constants<mantissa_of<typename V::number>>>().pi.head);
    }
};

template <class V>
struct flight_time {
    V x;
    V u;

    V eta;
    V inverse_y;
    V root;  ///< of |u|
    V sine;
    V cosine;
    V angle;

    V time;  ///< T, less the base
    V slope;
    V curvature;
    V third;

    /// `gap` is 1 - |x|, and counts where it is small.
    KEPLER_STAGE void set_where(const typename V::mask& chosen, const V& rough,
                                const V& gap) noexcept {
        const auto by_gap = gap < V(carried_u / 2);
        const V found = select(by_gap, flipsign(V(1) - gap, rough), rough);
        x = normalised(select(chosen, found, x));
        u = normalised(
            select(chosen, select(by_gap, gap * (V(2) - gap), fnma(found, found, V(1))), u));
    }

    KEPLER_STAGE void advance(const typename V::mask& chosen, const V& step) noexcept {
        const V next = x + step;
        const V next_u =
            select(magnitude(u) < V(carried_u), fnma(step, x + next, u), fnma(next, next, V(1)));
        x = normalised(select(chosen, next, x));
        u = normalised(select(chosen, next_u, u));
    }
};

/// Finds y and eta, and sets the time to its second term.
template <class V>
KEPLER_STAGE void find_eta(const transfer_shape<V>& g, flight_time<V>& at) noexcept {
    // Near the parabola, the first form of y^2 is nearly free of the rounding of lambda.
    const V lambda_x = g.lambda * at.x;
    const V y = square_root(
        select(at.u < V(0.5), fnma(g.lambda * g.lambda, at.u, V(1)), fma(lambda_x, lambda_x, g.k)));
    const auto adds = lambda_x < V(0);
    const V sum = fma(magnitude(g.lambda), magnitude(at.x), y);
    at.inverse_y = V(1) / y;
    at.eta = select(adds, sum, g.k / sum);

    // The product of y + x and y - x is k u.
    const auto behind = at.x < V(0);
    const V other_sum = y + magnitude(at.x);
    at.time = g.one_plus_lambda * select(behind, other_sum, g.k) / select(behind, at.u, other_sum);
}

/// The same, and then the sine and the cosine of psi.
template <class V>
KEPLER_STAGE void find_functions(const transfer_shape<V>& g, flight_time<V>& at) noexcept {
    find_eta(g, at);
    // An exact parabola is taken for a hyperbola.
    const V size = magnitude(at.u);
    at.root = square_root(select(V(0) < size, size, two_to<-2 * digits<typename V::number>, V>()));
    at.sine = at.eta * at.root;
    at.cosine = fma(at.x, at.eta, g.lambda);
}

/// Finds psi, or on a mirrored lane pi - psi.
template <class V>
KEPLER_STAGE void find_angle(const time_base<V>& base, flight_time<V>& at) noexcept {
    const auto closed = V(0) < at.u;
    const V versine = closed.all() ? V(0) : at.sine * at.sine / (V(1) + magnitude(at.cosine));
    at.angle = angle_of(closed, select(base.mirrored, -at.cosine, at.cosine), at.sine, versine);
}

/// Each derivative of T follows from those before it (Izzo 2015, equation 22).
template <class V>
KEPLER_STAGE void find_slopes(const V& T, const V& inverse_u, const transfer_shape<V>& g,
                              flight_time<V>& at) noexcept {
    const V& x = at.x;
    const V ratio = g.lambda * at.inverse_y;
    const V bend = (g.k * ratio) * (ratio * ratio);
    const V pull = fma(g.k * x, g.lambda, at.eta) * at.inverse_y;
    at.slope = fma(V(3) * x, T, -(pull + pull)) * inverse_u;
    at.curvature = fma(V(5) * x, at.slope, fma(V(3), T, bend + bend)) * inverse_u;
    at.third =
        fma(V(7) * x, at.curvature, fnma(V(6) * x, bend * (ratio * ratio), V(8) * at.slope)) *
        inverse_u;
}

/// Completes the time, and finds its derivatives.
template <class V>
KEPLER_STAGE void find_time(const transfer_shape<V>& g, const time_base<V>& base,
                            flight_time<V>& at) noexcept {
    const V closing = select(V(0) < at.u, V(1), V(-1));
    const V square = at.root * at.root;
    const V angle_square = flipsign(at.angle * at.angle, closing);
    const V ratio = excess_over_cube(angle_square);
    V excess = excess_by(ratio, at.angle, at.sine, closing);
    const auto based = V(0) < base.half_turns;
    V whole(0);
    if (based.any()) {
        // The base, times 1 - u^1.5.
        whole = base.value();
        const V rise = (at.x * at.x) * (V(1) + square / (V(1) + at.root));
        const V part = select(base.mirrored, -(at.angle + at.sine), excess);
        excess = select(based, fma(whole, rise, part), excess);
    }

    // The excess triples the error of a small psi. There the first term is eta^3 times the excess
    // over sin^3 psi, in which that error cancels. sin psi is psi (1 - lack).
    const auto is_small = (at.angle < V(1)) & !based;
    const V lack = angle_square * ratio;
    const V cube = fnma(lack, fma(lack, lack - V(3), V(3)), V(1));
    at.time = at.time + select(is_small, (at.eta * at.eta) * (at.eta * ratio), excess) /
                            select(is_small, cube, square * at.root);
    find_slopes(at.time + whole, closing / square, g, at);
}

/// After find_eta(): the same to 7e-5, without revolutions and without an angle. With c = cos(psi /
/// 2) and z = tan^2(psi / 4), the first term of T is
///
///     eta^3 (3 + z - (1 + z)^2 B) / (8 c^3 (1 + c))
///
/// B is (1 - atan(t) / t) / z for t^2 = z. Five levels of Gauss's continued fraction give it.
template <class V>
KEPLER_STAGE void find_rough_time(const transfer_shape<V>& g, flight_time<V>& at) noexcept {
    // This form of (1 + cos psi) / 2 does not cancel.
    const V c_square = g.one_plus_lambda * g.one_plus_lambda * at.eta / (at.time + at.time);
    const V c = square_root(c_square);
    const V z = (V(1) - c) / (V(1) + c);
    const V above = fma(fma(z, V(64), V(2331)), z, V(3465));
    const V below = fma(fma(z, V(3675), V(13230)), z, V(10395));
    const V sum = fnma((V(1) + z) * (V(1) + z), above, (V(3) + z) * below);
    at.time = at.time + (at.eta * at.eta * at.eta) * sum /
                            (fma(c_square, c, c_square * c_square) * V(8) * below);
    find_slopes(at.time, V(1) / select(V(0) < magnitude(at.u), at.u, V(1)), g, at);
}

/// 1 + lambda + lambda^2.
template <class V>
KEPLER_STAGE V three_powers(const V& lambda) noexcept {
    return fma(lambda, lambda + V(1), V(1));
}

/// Householder's step of the fourth order, to where the time is `target`. Near the parabola, where
/// the guess is all but exact, it is Newton's with the slope -2 (1 - lambda^5) / 5.
template <class V>
KEPLER_STAGE V step_to(const V& target, const transfer_shape<V>& g, const time_base<V>& base,
                       flight_time<V>& at) noexcept {
    using plan = lambert_plan<mantissa_of<typename V::number>>;
    const auto parabolic = (magnitude(at.u) < two_to<plan::near_parabola, V>()) & (V(0) < at.x) &
                           (base.half_turns <= V(0));
    if (parabolic.any()) [[unlikely]] {
        const V powers = fma(g.lambda * g.lambda, three_powers(g.lambda), g.one_plus_lambda);
        at.slope = select(parabolic, V(-0.4) * g.one_minus_lambda * powers, at.slope);
        at.curvature = select(parabolic, V(0), at.curvature);
        at.third = select(parabolic, V(0), at.third);
    }
    const V residual = normalised(target - at.time);
    const V half_curved = residual * at.curvature * V(0.5);
    const V of_3 = fma(at.slope, at.slope, half_curved);
    const V of_4 = fma(at.slope, of_3 + half_curved, residual * residual * (at.third * V(1.0 / 6)));
    return residual * of_3 / select(V(0) < magnitude(of_4), of_4, V(1));
}
