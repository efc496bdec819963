// Between the elements and the state, for one orbit of any size.
#pragma once

#include <kepler/detail/scalar/conversions.hpp>
#include <kepler/detail/scalar/propagate.hpp>

namespace kepler::detail::inline KEPLER_FLAGS {

/// Whether a and e stand for the same conic.
template <class T>
KEPLER_FUNCTION constexpr bool conics_agree(const T& a, const T& e) noexcept {
    return (T(0) < a && e < T(1)) || (a < T(0) && T(1) < e);
}

/// The arguments are valid, but for an angle past an asymptote.
template <class T>
KEPLER_OUT_OF_LINE constexpr cartesian<T> rare_cartesian(elements_kind kind, const T (&given)[6],
                                                         T mu, T dt,
                                                         const solution<T> (&angles)[4]) noexcept {
    using V = unbounded<T>;
    using scalar::in_lanes;
    const V field[] = {V(given[0]), V(given[1]), V(given[2]),
                       V(given[3]), V(given[4]), V(given[5])};
    scalar::plane_elements<V> plane{};
    if (!plane.set(kind, field, in_lanes<V>(angles[3])).any()) {
        return undefined<cartesian, T>();
    }
    scalar::orbit_units<V> units{};
    const T e = lesser(plane.e.value().unscaled(), largest<T>());
    const auto [root, succeeded] =
        scaled_root_on_conic(plane.mean_after(V(dt), V(mu), kind, units).value(), e);
    if (!succeeded) {
        return undefined<cartesian, T>();
    }
    scalar::orientation<V> axes{};
    axes.set(kind, field, in_lanes<V>(angles[0]), in_lanes<V>(angles[1]), in_lanes<V>(angles[2]));
    return unscaled(value_of_lane(axes.place(in_lanes<V>(root), plane.e, units)));
}

/// The state for any six elements, in their order, or NaN. T is a working type.
template <real T>
KEPLER_OUT_OF_LINE constexpr cartesian<T> scalar_cartesian(elements_kind kind, const T (&field)[6],
                                                           T mu, T dt) noexcept {
    KEPLER_FROM_LIBRARY(is_double<T>, library::from_elements(int(kind), field, mu, dt));
    const T& size = field[0];
    const T& e = field[1];
    bool valid = is_finite(size) && is_finite(e) && is_finite(mu) && is_finite(dt) && T(0) < mu &&
                 (kind == elements_kind::equinoctial || T(0) <= e) &&
                 (kind == elements_kind::keplerian ? conics_agree(size, e) : T(0) < size);
    bool fits = may_try(size, e, mu, dt);
    solution<T> angles[4]{};
    for (int i = 0; i < 4 && valid; ++i) {
        if (is_angle(kind, i)) {
            angles[i] = circular_functions(field[2 + i]);
            valid = is_finite(angles[i].sine);
        } else {
            valid = is_finite(field[2 + i]);
            fits = fits && may_try(field[2 + i]);
        }
    }
    if (!valid) {
        return undefined<cartesian, T>();
    }
    if (fits) {
        if (const auto tried = try_cartesian(kind, field, mu, dt, angles); tried.succeeded) {
            return tried.result;
        }
    }
    return rare_cartesian(kind, field, mu, dt, angles);
}

/// For a valid state.
template <class T>
KEPLER_OUT_OF_LINE constexpr cartesian<T> rare_elements(elements_kind kind, bool narrow,
                                                        const cartesian<T>& now, T mu) noexcept {
    using V = unbounded<T>;
    V field[6]{};
    if (!find_elements(kind, narrow, scalar::in_lanes<V>(now), V(mu), path_through<V>(now, mu),
                       field)
             .any()) {
        return undefined<cartesian, T>();
    }
    return unscaled(
        scalar::value_of_lane<V>({{field[0], field[1], field[2]}, {field[3], field[4], field[5]}}));
}

/// The elements for any arguments, or NaN. T is a working type, and they are to be floats if
/// `narrow`. Their six fields stand in a `cartesian`.
template <real T>
KEPLER_FUNCTION constexpr cartesian<T> scalar_elements(elements_kind kind, bool narrow,
                                                       const cartesian<T>& now,
                                                       const T& mu) noexcept {
    KEPLER_FROM_LIBRARY(is_double<T>, library::to_elements(int(kind), narrow, now, mu));
    if (!in_motion_domain(now, mu)) {
        return undefined<cartesian, T>();
    }
    const auto tried = try_elements(kind, narrow, now, mu);
    return tried.succeeded ? tried.result : rare_elements(kind, narrow, now, mu);
}

/// The time at which the true anomaly is f, for any arguments, or NaN. T is a working type.
template <real T>
KEPLER_OUT_OF_LINE constexpr T scalar_time(conic<T> orbit, T f) noexcept {
    KEPLER_FROM_LIBRARY(is_double<T>, library::time_at(orbit, f));
    if (!in_state_domain(orbit, f)) {
        return not_a_number<T>();
    }
    if (!KEPLER_AT_COMPILE_TIME || units_fit(orbit, T(1))) {
        if (const auto tried = try_time(orbit, f); tried.succeeded) [[likely]] {
            return tried.result;
        }
    }
    const auto& [q, e, mu] = orbit;
    const scaled<T> M = rare_conversion<to_mean_from_true>(f, e);
    if (is_nan(M.mantissa) || f == T(0)) {
        return f == T(0) ? f : M.mantissa;
    }
    using V = unbounded<T>;
    scalar::orbit_units<V> units{};
    units.set(V(q), V(e), V(mu));
    return (scaled_by(M.mantissa, M.shift - (e == T(1) ? 1 : 0)) / units.mean_motion.value())
        .unscaled();
}

}  // namespace kepler::detail
