// Propagates one state of any size.
#pragma once

#include <kepler/detail/scalar/unbounded.hpp>

namespace kepler::detail {

struct step_job : job<operands<6, 1, 1>, operands<6>> {};

/// A step as its derivatives need it: with its universal variables, and taken again if it is
/// sensitive. No front end offers it.
struct detailed_step_job : job<operands<6, 1, 1>, operands<10>> {};

inline namespace KEPLER_FLAGS {

template <class T>
KEPLER_FUNCTION constexpr bool is_finite_and_not_zero(const vector3<T>& a) noexcept {
    return is_finite(a.x) && is_finite(a.y) && is_finite(a.z) &&
           !(a.x == T(0) && a.y == T(0) && a.z == T(0));
}

template <class T>
KEPLER_FUNCTION constexpr bool in_motion_domain(const cartesian<T>& now, const T& mu) noexcept {
    return is_finite_and_not_zero<T>({now.x, now.y, now.z}) && is_finite(now.vx) &&
           is_finite(now.vy) && is_finite(now.vz) && is_finite(mu) && T(0) < mu;
}

/// The arguments are valid.
template <class T>
KEPLER_FUNCTION constexpr detailed_step<scaled<T>> scaled_step(const cartesian<T>& now, const T& mu,
                                                               const T& dt) noexcept {
    detailed_step<scaled<T>> found{};
    found.later = scalar::kernel_step(now, mu, dt, &found.details).result;
    return found;
}

template <class T>
KEPLER_OUT_OF_LINE constexpr cartesian<T> fallback_step(const cartesian<T>& now, T mu, T dt,
                                                        universal_step<T>* details) noexcept {
    if (!in_motion_domain(now, mu) || !is_finite(dt)) {
        return undefined<cartesian, T>();
    }
    const auto found = scaled_step(now, mu, dt);
    if (details != nullptr) {
        *details = converted<T>(found.details);
    }
    return converted<T>(found.later);
}

/// The state after dt for any arguments, or NaN.
template <real T>
KEPLER_INLINE constexpr cartesian<T> any_step(const cartesian<T>& now, const T& mu, const T& dt,
                                              universal_step<T>* details) noexcept {
    if (may_try(now.x, now.y, now.z, now.vx, now.vy, now.vz, mu, dt)) {
        const auto tried = KEPLER_ON_BEST_LANE(T, kernel_step(now, mu, dt, details));
        if (tried.succeeded) [[likely]] {
            return converted<T>(tried.result);
        }
    }
    return converted<T>(fallback_step(now, mu, dt, details));
}

template <real T>
KEPLER_INLINE constexpr cartesian<T> run_one(step_job /*job*/, T x, T y, T z, T vx, T vy, T vz,
                                             T mu, T dt) noexcept {
    return any_step<T>({x, y, z, vx, vy, vz}, mu, dt, nullptr);
}

template <class T>
KEPLER_FUNCTION constexpr detailed_step<scaled<T>> scaled_detailed_step(const cartesian<T>& now,
                                                                        const T& mu,
                                                                        const T& dt) noexcept {
    detailed_step<scaled<T>> found = scaled_step(now, mu, dt);
    scalar::refine_step(now, mu, dt, found);
    return found;
}

/// The arguments are valid.
template <real T>
KEPLER_FUNCTION constexpr detailed_step<T> run_one(detailed_step_job /*job*/, T x, T y, T z, T vx,
                                                   T vy, T vz, T mu, T dt) noexcept {
    const cartesian<T> now{x, y, z, vx, vy, vz};
    detailed_step<T> found{};
    found.later = any_step(now, mu, dt, &found.details);
    if (may_try(x, y, z, vx, vy, vz, mu, dt) &&
        KEPLER_ON_BEST_LANE(T, refine_step(now, mu, dt, found))) {
        return found;
    }
    const auto [later, details] = scaled_detailed_step(now, mu, dt);
    return {converted<T>(later), converted<T>(details)};
}

}  // inline namespace
}  // namespace kepler::detail
