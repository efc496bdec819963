// The motion kernels for one state. Each gives up where a vector's lane does, and otherwise does
// just what that lane does.
//
// Needs from its includer: one_number.inl and the stages of motion/.
#ifndef KEPLER_STAGE  // opened by itself, in an editor
#include <kepler/detail/motion/stages.inl>
#include <kepler/detail/scalar/attempt.hpp>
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
    find_energy(now, mu, p);
    find_size(mu, p);
    find_shape(now, p);
    find_start(p);
    find_mean(p);
    find_axes(now, p);
}

template <class V>
KEPLER_STAGE flight<typename V::number> value_of_lane(const flight<V>& way) noexcept {
    return {way.s.value(), way.beta.value(), way.cosine.value(), way.sine.value()};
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
        *details = value_of_lane(flight_to(root, later.turns, p));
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

/// The arguments are valid, and in a constant expression their products finite.
template <class T>
KEPLER_ENTRY attempt<cartesian<T>> kernel_cartesian(elements_kind kind, const T (&given)[6], T mu,
                                                    T dt, const solution<T> (&angles)[4]) noexcept {
    using V = kernel_lane<T>;
    const V field[] = {V(given[0]), V(given[1]), V(given[2]),
                       V(given[3]), V(given[4]), V(given[5])};
    plane_elements<V> plane{};
    if (!plane.set(kind, field, in_lanes<V>(angles[3])).any() ||
        !in_reach(kind, field, plane, V(mu), V(dt)).any()) [[unlikely]] {
        return {};
    }
    orbit_units<V> units{};
    const auto root =
        root_on_conic(plane.mean_after(V(dt), V(mu), kind, units).value(), plane.e.value(), T(0));
    if (!root.succeeded) [[unlikely]] {
        return {};
    }
    orientation<V> axes{};
    axes.set(kind, field, in_lanes<V>(angles[0]), in_lanes<V>(angles[1]), in_lanes<V>(angles[2]));
    return {value_of_lane(axes.place(in_lanes<V>(root.result), plane.e, units)), true};
}

/// For a valid state. The six fields stand in a `cartesian`.
template <class T>
KEPLER_ENTRY attempt<cartesian<T>> kernel_elements(elements_kind kind, bool narrow,
                                                   const cartesian<T>& at, T mu) noexcept {
    using V = kernel_lane<T>;
    const body<V> now = in_lanes<V>(at);
    if (!has_modest_fields(now, V(mu)).any()) [[unlikely]] {
        return {};
    }
    path<V> p{};
    find_path(now, V(mu), p);
    V field[6]{};
    const bool exist = find_elements(kind, narrow, now, V(mu), p, field).any();
    return {value_of_lane<V>({{field[0], field[1], field[2]}, {field[3], field[4], field[5]}}),
            exist};
}

/// The arguments are valid, and in a constant expression the units fit.
template <class T>
KEPLER_ENTRY attempt<T> kernel_time(const conic<T>& orbit, T f) noexcept {
    using V = kernel_lane<T>;
    if (!is_convertible<to_mean_from_true>(V(f), V(orbit.eccentricity)).any()) [[unlikely]] {
        return {};
    }
    wound<V> given{};
    wind<to_mean_from_true>(V(f), given);
    const auto [time, found] =
        time_at_true<V>({V(orbit.periapsis), V(orbit.eccentricity), V(orbit.mu)}, given, V(f));
    return {time.value(), found.any()};
}

/// Sets the matrix of a step that was valid, and whose state is set, if the kernel can.
template <class T>
KEPLER_ENTRY bool kernel_matrix(const cartesian<T>& now, T mu, T dt, const flight<T>& way,
                                transition<T>& found) noexcept {
    using V = kernel_lane<T>;
    const drift<V> d{in_lanes<V>(now), V(mu), V(dt)};
    const body<V> later = in_lanes<V>(found.state);
    if (!has_modest_sizes(d).any() || is_sensitive(d, later, V(way.beta)).any()) [[unlikely]] {
        return false;
    }
    V matrix[6][6];
    find_matrix<V>(d, later, {V(way.s), V(way.beta), V(way.cosine), V(way.sine)}, matrix);
    KEPLER_UNROLL
    for (int i = 0; i < 36; ++i) {
        found.matrix[i / 6][i % 6] = matrix[i / 6][i % 6].value();
    }
    return true;
}
