// The motion kernels for one state. Each gives up where a vector's lane does, and otherwise does
// just what that lane does.
//
// Needs from its includer: one_number.inl, the stages of motion/, and flight.hpp.
#ifndef KEPLER_STAGE  // opened by itself, in an editor
#include <kepler/detail/motion/stages.inl>
#include <kepler/detail/scalar/attempt.hpp>
#include <kepler/detail/scalar/flight.hpp>
#define KEPLER_ENTRY
#include <kepler/detail/scalar/one_number.inl>
#endif

template <class V, class T>
KEPLER_STAGE body<V> in_lanes(const cartesian<T>& at) noexcept {
    return {{V(at.x), V(at.y), V(at.z)}, {V(at.vx), V(at.vy), V(at.vz)}};
}

template <class V>
KEPLER_STAGE cartesian<typename V::number> value_of_lane(const body<V>& at) noexcept {
    return {at.r.x.value(), at.r.y.value(), at.r.z.value(),
            at.v.x.value(), at.v.y.value(), at.v.z.value()};
}

/// After take_squares(). Returns whether the step was short.
template <class V>
KEPLER_STAGE bool take_short_step(const drift<V>& d, short_step<V>& step, body<V>& later,
                                  flight<typename V::number>* details) noexcept {
    take_root(step);
    if (!guess_short_step(d, step).any()) {
        return false;
    }
    refine_short_step(d, step);
    if (!finish_short_step(d, step).any()) {
        return false;
    }
    move_by_short_step(d, step, later);
    if (details != nullptr) {
        *details = {step.s.value(), step.beta.value(), V(1).value(), V(0).value()};
    }
    return true;
}

template <class V>
KEPLER_STAGE void find_path(const body<V>& now, const V& mu, path<V>& p) noexcept {
    find_size(now, mu, p);
    find_shape(now, p);
    find_start(p);
    find_axes(now, p);
}

/// exp H.
template <class V>
KEPLER_STAGE V growth_at(const solution<V>& root) noexcept {
    const V outward = root.cosine + magnitude(root.sine);
    return select(root.sine < V(0), V(1) / outward, outward);
}

template <class V>
KEPLER_STAGE flight<typename V::number> flight_to(const solution<V>& root, const V& turns,
                                                  const path<V>& p) noexcept {
    const V two_pi(stored<circle_constants<mantissa_of<typename V::number>>>().two_pi.head);
    const V s = fma(turns, two_pi, root.angle - p.start.angle) / p.speed;
    if (p.closed.any()) {
        return {s.value(), p.beta.sum().value(),
                fma(root.cosine, p.start.cosine, root.sine * p.start.sine).value(),
                fnma(root.cosine, p.start.sine, root.sine * p.start.cosine).value()};
    }
    const V rising = growth_at(root) / growth_at(p.start) * V(0.5);
    const V falling = V(0.25) / rising;
    return {s.value(), p.beta.sum().value(), (rising + falling).value(),
            (rising - falling).value()};
}

/// For a state within reach.
template <class T>
KEPLER_ENTRY attempt<cartesian<T>> kernel_long_step(const cartesian<T>& now, T mu, T dt,
                                                    flight<T>* details) noexcept {
    using V = kernel_lane<T>;
    path<V> p{};
    find_path(in_lanes<V>(now), V(mu), p);
    const later_mean<V> later = advance(p, V(dt));
    if (!is_counted(later).any()) {
        return {};
    }
    const T mean = later.mean.value();
    const auto tried = p.closed.any() ? kernel_root<circle>(mean, p.e.value(), p.e_tail.value())
                                      : kernel_root<hyperbola>(mean, p.e.value(), p.e_tail.value());
    if (!tried.succeeded) {
        return {};
    }
    const solution<V> root = in_lanes<V>(tried.result);
    if (details != nullptr) {
        *details = flight_to(root, later.turns, p);
    }
    return {value_of_lane(restore_energy(arrive(p, root), V(mu), p)), true};
}

/// In a constant expression, the squares of the arguments must be finite.
template <class T>
KEPLER_ENTRY attempt<cartesian<T>> kernel_step(const cartesian<T>& now, T mu, T dt,
                                               flight<T>* details) noexcept {
    using V = kernel_lane<T>;
    const drift<V> d{in_lanes<V>(now), V(mu), V(dt)};
    short_step<V> step{};
    take_squares(d, step);
    // Loose flags misjudge NaN in a comparison.
    if (!in_reach(d, step).any() ||
        !is_finite(((step.r_square + step.v_square) + (d.mu + magnitude(d.dt))).value()))
        [[unlikely]] {
        return {};
    }
    if (body<V> later{}; take_short_step(d, step, later, details)) [[likely]] {
        return {value_of_lane(later), true};
    }
    return kernel_long_step(now, mu, dt, details);
}

/// The arguments are valid, and in a constant expression their products finite. `plane` is in the
/// order of plane_elements, and `angles` in that of the elements.
template <class T>
KEPLER_ENTRY attempt<cartesian<T>> kernel_cartesian(const T (&plane)[5], bool keplerian,
                                                    const solution<T> (&angles)[3]) noexcept {
    using V = kernel_lane<T>;
    const plane_elements<V> given{V(plane[0]), V(plane[1]), V(plane[2]), V(plane[3]), V(plane[4])};
    if (!given.in_reach(keplerian).any()) [[unlikely]] {
        return {};
    }
    orbit_units<V> units{};
    const auto root = root_on_conic(given.mean_in(units, keplerian).value(), plane[1], T(0));
    if (!root.succeeded) [[unlikely]] {
        return {};
    }
    orientation<V> axes{};
    axes.set(in_lanes<V>(angles[0]), in_lanes<V>(angles[1]), in_lanes<V>(angles[2]));
    return {value_of_lane(axes.place(in_lanes<V>(root.result), given.e, units)), true};
}
