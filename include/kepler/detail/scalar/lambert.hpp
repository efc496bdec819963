// Lambert's problem for one pair of positions, of any size.
#pragma once

#include <kepler/detail/lambert/tuning.hpp>
#include <kepler/detail/scalar/propagate.hpp>

namespace kepler::detail {

struct lambert_job : job<operands_and_count<3, 3, 1, 1, 3>, operands<12>> {};
struct least_time_job : job<operands_and_count<3, 3, 1, 3>, operands<1>> {};

inline namespace KEPLER_FLAGS {

template <class T>
struct lambert_inputs {
    vector3<T> from;
    vector3<T> to;
    T mu;
    T dt;
    vector3<T> normal;
    T revolutions;
};

template <class N>
struct lambert_root {
    numbers<N, 6> results;  ///< both velocities; or without a dt, first the least time
    /// For lift(): the side, x and u. Those may be out of range, so each has a power of two.
    numbers<N, 5> details;
    bool exists;
};

#define KEPLER_EACH_LANE "kepler/detail/scalar/one_transfer.inl"
#include <kepler/detail/scalar/each_lane.inl>

// The overloads that let those kernels run on scaled numbers.
namespace scalar {

template <class T>
KEPLER_FUNCTION constexpr unbounded<T> normalised(const unbounded<T>& x) noexcept {
    return unbounded<T>(scaled_by(x.value().mantissa, x.value().shift));
}

template <class T>
KEPLER_OUT_OF_LINE constexpr unbounded<T> inverse_cube_root(const unbounded<T>& a) noexcept {
    const int third = exponent(a.value()) / 3;
    const lane<T> rest(a.value().over_two_to(3 * third));
    return unbounded<T>(scaled_by(inverse_cube_root(rest).value(), -third));
}

/// -1 if a . (b x c) is negative, and otherwise 1. Its 24 parts are summed exactly, as an expansion
/// whose largest part has the sign of the whole (Shewchuk 1997).
template <class V>
KEPLER_OUT_OF_LINE constexpr V exact_side(const lane_vector<V>& a, const lane_vector<V>& b,
                                          const lane_vector<V>& c) noexcept {
    const V factors[6][3] = {{a.x, b.y, c.z},  {a.y, b.z, c.x},  {a.z, b.x, c.y},
                             {-a.x, b.z, c.y}, {-a.y, b.x, c.z}, {-a.z, b.y, c.x}};
    V sum[24]{};
    int count = 0;
    for (const auto& [first, second, third] : factors) {
        const head_tail<V> pair = two_product(first, second);
        const head_tail<V> high = two_product(pair.head, third);
        const head_tail<V> low = two_product(pair.tail, third);
        const V parts[] = {high.head, high.tail, low.head, low.tail};
        for (V carried : parts) {
            int kept = 0;
            for (int i = 0; i < count; ++i) {
                const head_tail<V> added = two_sum(carried, sum[i]);
                carried = normalised(added.head);
                sum[kept] = normalised(added.tail);
                kept += added.tail.value().is_zero() ? 0 : 1;
            }
            sum[kept] = carried;
            count = kept + (carried.value().is_zero() ? 0 : 1);
        }
    }
    return V(count > 0 && (sum[count - 1] < V(0)).any() ? -1 : 1);
}

}  // namespace scalar

template <class T>
KEPLER_FUNCTION constexpr bool is_whole(const T& x) noexcept {
    return is_finite(x) && nearest_integer(scaled<T>(x)).unscaled() == x;
}

/// All but the plane and the least time.
template <class T>
KEPLER_FUNCTION constexpr bool in_lambert_domain(const lambert_inputs<T>& given) noexcept {
    const auto& [from, to, mu, dt, normal, revolutions] = given;
    return is_finite_and_not_zero(from) && is_finite_and_not_zero(to) &&
           is_finite_and_not_zero(normal) && is_finite(mu) && is_finite(dt) && T(0) < mu &&
           T(0) < dt && is_whole(revolutions) &&
           !(from.x == to.x && from.y == to.y && from.z == to.z);
}

template <class T>
KEPLER_OUT_OF_LINE constexpr void fallback_transfer(const lambert_inputs<T>& given, bool has_dt,
                                                    lambert_root<T>& root) noexcept {
    lambert_root<scaled<T>> found{};
    root.exists =
        in_lambert_domain(given) && scalar::kernel_transfer(given, has_dt, found) && found.exists;
    for (int k = 0; k < 6; ++k) {
        root.results.at[k] = found.results.at[k].unscaled();
    }
    const scaled<T> x = found.details.at[1];
    const scaled<T> u = found.details.at[3];
    root.details = {
        {found.details.at[0].unscaled(), x.mantissa, T(x.shift), u.mantissa, T(u.shift)}};
}

template <class T>
KEPLER_INLINE constexpr lambert_root<T> any_transfer(const lambert_inputs<T>& given,
                                                     bool has_dt) noexcept {
    const auto& [a, b, mu, dt, n, count] = given;
    // At run time the kernel refuses invalid input, unless loose flags make it misjudge a NaN.
    bool handled = KEPLER_AT_COMPILE_TIME
                       ? may_try(a.x, a.y, a.z, b.x, b.y, b.z, mu, dt, n.x, n.y, n.z, count)
                       : is_finite<T>((((a.x + a.y) + (a.z + mu)) + ((b.x + b.y) + (b.z + dt))) +
                                      ((n.x + n.y) + (n.z + count)));
    lambert_root<T> root;
    handled = handled && KEPLER_ON_BEST_LANE(T, kernel_transfer(given, has_dt, root));
    if (!handled) [[unlikely]] {
        fallback_transfer(given, has_dt, root);
    }
    return root;
}

/// The results of the two jobs, each followed by lambert_root's details.
template <class T>
using detailed_transfer = numbers<T, 17>;
template <class T>
using detailed_least_time = numbers<T, 6>;

template <real T>
KEPLER_INLINE constexpr detailed_transfer<T> run_one(lambert_job /*job*/, T x1, T y1, T z1, T x2,
                                                     T y2, T z2, T mu, T dt, T nx, T ny, T nz,
                                                     T revolutions) noexcept {
    const auto root =
        any_transfer<T>({{x1, y1, z1}, {x2, y2, z2}, mu, dt, {nx, ny, nz}, revolutions}, true);
    if (!root.exists) [[unlikely]] {
        return undefined<detailed_transfer, T>();
    }
    const auto& v = root.results.at;
    const auto& more = root.details.at;
    return {{x1, y1, z1, v[0], v[1], v[2], x2, y2, z2, v[3], v[4], v[5], more[0], more[1], more[2],
             more[3], more[4]}};
}

template <real T>
KEPLER_FUNCTION constexpr detailed_least_time<T> run_one(least_time_job /*job*/, T x1, T y1, T z1,
                                                         T x2, T y2, T z2, T mu, T nx, T ny, T nz,
                                                         T revolutions) noexcept {
    const auto root =
        any_transfer<T>({{x1, y1, z1}, {x2, y2, z2}, mu, T(1), {nx, ny, nz}, revolutions}, false);
    if (!root.exists) [[unlikely]] {
        return undefined<detailed_least_time, T>();
    }
    const auto& more = root.details.at;
    return {{root.results.at[0], more[0], more[1], more[2], more[3], more[4]}};
}

}  // inline namespace
}  // namespace kepler::detail
