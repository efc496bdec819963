// A step for one state, of any size. Rare input takes the kernels' own stages, on scaled numbers.
#pragma once

#include <kepler/detail/scalar/unbounded.hpp>

namespace kepler::detail::inline KEPLER_FLAGS {

/// Six fields of NaN.
template <template <class> class Six, class T>
KEPLER_FUNCTION constexpr Six<T> undefined() noexcept {
    const T nan = not_a_number<T>();
    return {nan, nan, nan, nan, nan, nan};
}

/// Six fields in another type.
template <class T, template <class> class Six, class A>
KEPLER_INLINE constexpr Six<T> converted(const Six<A>& given) noexcept {
    const auto& [first, second, third, fourth, fifth, sixth] = given;
    return result<Six, T>(first, second, third, fourth, fifth, sixth);
}

template <class T>
KEPLER_FUNCTION constexpr bool in_motion_domain(const cartesian<T>& now, const T& mu) noexcept {
    const auto& [x, y, z, vx, vy, vz] = now;
    return is_finite(x) && is_finite(y) && is_finite(z) && is_finite(vx) && is_finite(vy) &&
           is_finite(vz) && is_finite(mu) && T(0) < mu && !(x == T(0) && y == T(0) && z == T(0));
}

/// The path through a valid state.
template <class V, class T>
KEPLER_OUT_OF_LINE constexpr scalar::path<V> path_through(const cartesian<T>& now,
                                                          const T& mu) noexcept {
    scalar::path<V> p{};
    scalar::find_path(scalar::in_lanes<V>(now), V(mu), p);
    return p;
}

/// `amend` is added to the mean anomaly.
template <class T, class V = unbounded<T>>
KEPLER_OUT_OF_LINE constexpr cartesian<scaled<T>> rare_long_step(
    const scalar::path<V>& p, const scalar::drift<V>& d, const V& amend,
    flight<scaled<T>>& details) noexcept {
    const auto later = advance(p, d.dt);
    const solution<V> root = root_on(p, (later.mean + amend).value());
    details = value_of_lane(flight_to(root, later.turns, p));
    return value_of_lane(restore_energy(arrive(p, root), d.mu, p));
}

/// The arguments are valid.
template <class T>
KEPLER_OUT_OF_LINE constexpr cartesian<scaled<T>> rare_step(const cartesian<T>& now, T mu, T dt,
                                                            flight<scaled<T>>& details) noexcept {
    using V = unbounded<T>;
    const scalar::drift<V> d{scalar::in_lanes<V>(now), V(mu), V(dt)};
    scalar::short_step<V> step{};
    take_squares(d, step);
    if (scalar::body<V> later{}; take_short_step(d, step, later, &details)) {
        return value_of_lane(later);
    }
    return rare_long_step(path_through<V>(now, mu), d, V(0), details);
}

template <class T>
KEPLER_OUT_OF_LINE constexpr cartesian<T> rare_or_invalid_step(const cartesian<T>& now, T mu, T dt,
                                                               flight<T>* details) noexcept {
    if (!in_motion_domain(now, mu) || !is_finite(dt)) {
        return undefined<cartesian, T>();
    }
    flight<scaled<T>> rare{};
    const cartesian<T> later = unscaled(rare_step(now, mu, dt, rare));
    if (details != nullptr) {
        *details = {rare.s.unscaled(), rare.beta.unscaled(), rare.cosine.unscaled(),
                    rare.sine.unscaled()};
    }
    return later;
}

/// The state after dt for any arguments, or NaN. T is a working type.
template <real T>
KEPLER_INLINE constexpr cartesian<T> scalar_step(const cartesian<T>& now, const T& mu, const T& dt,
                                                 flight<T>* details = nullptr) noexcept {
    KEPLER_FROM_LIBRARY(is_double<T>, library::step(now, mu, dt, details));
    if (may_try(now.x, now.y, now.z, now.vx, now.vy, now.vz, mu, dt)) {
        if (const auto tried = try_step(now, mu, dt, details); tried.succeeded) [[likely]] {
            return converted<T>(tried.result);
        }
    }
    return converted<T>(rare_or_invalid_step(now, mu, dt, details));
}

}  // namespace kepler::detail
