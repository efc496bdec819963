#include "reference/reference.hpp"

#include "reference/precision.hpp"

#include <algorithm>
#include <array>

namespace reference {
namespace {

using reference::split;

angle split(const oracle::root<real>& at) {
    return {split(at.angle), split(at.cos), split(at.sin)};
}

using four = std::array<real, 4>;

state split(const four& at) { return {split(at[0]), split(at[1]), split(at[2]), split(at[3])}; }

/// An orbit in terms of its own anomaly: E, D or H.
struct orbit {
    real q;
    real e;
    real mu;
    real a = e == 1 ? q : q / abs(1 - e);
    real b = sqrt(a * q * (1 + e));
    real n = sqrt(mu / (e == 1 ? 2 * a : a)) / a;

    [[nodiscard]] four on_parabola(const real& D) const {
        const real speed = sqrt(2 * mu / q) / (1 + D * D);
        return {q * (1 - D * D), 2 * q * D, -speed * D, speed};
    }

    [[nodiscard]] four at_mean(const real& M) const {
        if (e == 1) {
            return on_parabola(solver::parabolic(M));
        }
        const auto at = e < 1 ? solver::eccentric(M, e) : solver::hyperbolic(M, e);
        const real rate = n * a / (q + a * e * at.versine);
        return {q - a * at.versine, b * at.sin, -a * at.sin * rate, b * at.cos * rate};
    }

    /// The mean anomaly that a position stands for, from -pi to pi.
    [[nodiscard]] real mean_of_position(const real& x, const real& y) const {
        if (e == 1) {
            const real D = y / (2 * q);
            return D + D * D * D / 3;
        }
        const real sine = abs(y / b);
        const real angle = e < 1          ? atan2(sine, 1 - (q - x) / a)
                           : sine < 1e-20 ? sine
                                          : log(sine + sqrt(sine * sine + 1));
        return solver::mean(y < 0 ? -angle : angle, e, e > 1);
    }

    /// The same for a velocity on an ellipse.
    [[nodiscard]] real mean_of_velocity(const real& vx, const real& vy) const {
        const real unit = sqrt(mu / (q * (1 + e)));
        return solver::mean_from_true(atan2(-vx / unit, vy / unit - e), e);
    }
};

four precise_state(const real& q, const real& e, const real& mu, const real& t) {
    const orbit path{q, e, mu};
    return path.at_mean(path.n * t);
}

/// Of the pair that starts at `first`.
template <class T>
double pair_error(const std::array<T, 4>& got, const four& truth, std::size_t first) {
    using limits = std::numeric_limits<T>;
    const real size = hypot(truth.at(first), truth.at(first + 1));
    const real unit = size * limits::epsilon() + limits::denorm_min();
    real square = 0;
    for (const std::size_t i : {first, first + 1}) {
        const real value =
            std::isinf(got.at(i))
                ? copysign(std::max<real>(abs(truth.at(i)), limits::max()), real(got.at(i)))
                : real(got.at(i));
        square += (value - truth.at(i)) * (value - truth.at(i));
    }
    return static_cast<double>(sqrt(square) / unit);
}

const real nudge = ldexp(real(1), -80);

state difference(const four& above, const four& below, const real& step) {
    four slopes;
    for (std::size_t i = 0; i < slopes.size(); ++i) {
        slopes.at(i) = (above.at(i) - below.at(i)) / (2 * step);
    }
    return split(slopes);
}

/// At e = 0 and e = 1 the difference in e is taken on the side where the function exists.
partials partials_of(oracle::root<real> (*solve)(const real&, const real&), const real& M,
                     const real& e, int side_of_one) {
    const real mean_step = nudge * (M == 0 ? real(1e-30) : std::min<real>(abs(M), 1));
    const real e_step = nudge * std::min<real>(abs(1 - e) + cbrt(M * M), std::max<real>(e, 1));
    const real low = e == 0 || (e == 1 && side_of_one > 0) ? e : e - e_step;
    const real high = e == 1 && side_of_one < 0 ? e : e + e_step;
    return {split((solve(M + mean_step, e).angle - solve(M - mean_step, e).angle) / mean_step / 2),
            split((solve(M, high).angle - solve(M, low).angle) / (high - low))};
}

}  // namespace

angle eccentric_anomaly(double M, double e) { return split(solver::eccentric(M, e)); }
angle hyperbolic_anomaly(double M, double e) { return split(solver::hyperbolic(M, e)); }

template <class T>
bool is_nearest(T angle, double M, double e, bool hyperbolic) {
    const T size = std::fabs(angle);
    const double mean = std::fabs(M);
    const auto residual_towards = [&](T limit) {
        const T next = std::nextafter(size, limit);
        const real midpoint = (real(size) + real(next)) / 2;
        const real rough = oracle::residual<long_real, real>(midpoint, mean, e, hyperbolic);
        return abs(rough) > ldexp(real(mean), -160) ? rough.sign()
                                                    : oracle::residual<long_real, long_real>(
                                                          long_real(midpoint), mean, e, hyperbolic)
                                                          .sign();
    };
    constexpr T largest = std::numeric_limits<T>::max();
    return std::isfinite(angle) && std::signbit(angle) == std::signbit(M) &&
           (size == 0 || residual_towards(0) >= 0) &&
           (size == largest || residual_towards(largest) <= 0);
}

template bool is_nearest(float, double, double, bool);
template bool is_nearest(double, double, double, bool);

exact parabolic_anomaly(double M) { return split(solver::parabolic(M)); }
angle true_anomaly(double M, double e) { return split(solver::true_anomaly(M, e)); }

exact mean_from_eccentric(double E, double e) { return split(solver::mean(E, e, false)); }
exact mean_from_hyperbolic(double H, double e) { return split(solver::mean(H, e, true)); }
exact mean_from_true(double f, double e) { return split(solver::mean_from_true(f, e)); }

double mean_from_true_condition(double f, double e) {
    const real ratio = solver::mean_from_true(f * (1 - nudge), e) / solver::mean_from_true(f, e);
    return static_cast<double>(abs(1 - ratio) / nudge);
}

state state_at(double q, double e, double mu, double t) {
    return split(precise_state(q, e, mu, t));
}

template <class T>
double state_error(const std::array<T, 4>& got, double q, double e, double mu, double t,
                   double slack) {
    if (std::ranges::any_of(got, [](T x) { return std::isnan(x); })) {
        return HUGE_VAL;
    }
    const orbit path{q, e, mu};
    const real reach = abs(path.n * t) * slack * std::numeric_limits<T>::epsilon();
    const auto wrapped = [&](const real& M) { return e < 1 ? oracle::wrapped<long_real>(M) : M; };
    // Where the tolerance spans a revolution, any mean will do.
    const real M = e < 1 && reach > 4 ? real(0) : wrapped(path.n * t);
    const auto error_at = [&](const real& mean, double part) {
        const real change = std::clamp<real>(wrapped(mean - M), -reach, reach);
        const four truth =
            path.at_mean(part == 1 && abs(change) < reach ? mean : M + change * part);
        return std::max(pair_error(got, truth, 0), pair_error(got, truth, 2));
    };
    // The time is looked for only as far as it takes to come well within the slack.
    double error = error_at(M, 0);
    if (error > slack / 2 && std::isfinite(got[0]) && std::isfinite(got[1])) {
        const real mean = path.mean_of_position(got[0], got[1]);
        error = std::min({error, error_at(mean, 1), error_at(mean, 0.5)});
    }
    if (error > slack / 2 && e < 1 && std::isfinite(got[2]) && std::isfinite(got[3])) {
        error = std::min(error, error_at(path.mean_of_velocity(got[2], got[3]), 1));
    }
    // With a position that underflows and a velocity that overflows, nothing tells the time.
    using limits = std::numeric_limits<T>;
    const bool untold = e < 1 && (std::isinf(got[2]) || std::isinf(got[3])) && q < limits::min() &&
                        sqrt(mu * (1 + path.e) / q) > limits::max() &&
                        std::hypot(got[0], got[1]) < 2 * (path.a + limits::denorm_min());
    return untold ? 0 : error;
}

template double state_error(const std::array<float, 4>&, double, double, double, double, double);
template double state_error(const std::array<double, 4>&, double, double, double, double, double);

state state_by_time(double q, double e, double mu, double t) {
    return difference(precise_state(q, e, mu, t + nudge), precise_state(q, e, mu, t - nudge),
                      nudge);
}

state state_by_eccentricity(double q, double e, double mu, double t) {
    const real step = nudge * std::max(e, 1.0);
    const real middle = std::max<real>(e, step);
    return difference(precise_state(q, middle + step, mu, t),
                      precise_state(q, middle - step, mu, t), step);
}

partials eccentric_anomaly_partials(double M, double e) {
    return partials_of(solver::eccentric, M, e, -1);
}
partials hyperbolic_anomaly_partials(double M, double e) {
    return partials_of(solver::hyperbolic, M, e, +1);
}
partials true_anomaly_partials(double M, double e) {
    return partials_of(solver::true_anomaly, M, e, 0);
}

partials anomaly_partials_by_formula(double M, double e, bool hyperbolic) {
    const auto at = hyperbolic ? solver::hyperbolic(M, e) : solver::eccentric(M, e);
    const real slope = abs(1 - real(e)) + e * at.versine;
    return {split(1 / slope), split((hyperbolic ? -at.sin : at.sin) / slope)};
}

partials true_partials_by_formula(double M, double e) {
    if (e == 1) {
        const real D = solver::parabolic(M);
        return {split(2 / ((1 + D * D) * (1 + D * D))), {NAN, 0}};
    }
    const auto at = e > 1 ? solver::hyperbolic(M, e) : solver::eccentric(M, e);
    const real r = abs(1 - real(e)) + e * at.versine;
    const real square = (1 - real(e)) * (1 + real(e));
    const real b = sqrt(abs(square));
    // 1 + e cos f is b^2 / r, and sin f is b sine / r.
    return {split(b / (r * r)), split((1 + b * b / r) * b * at.sin / r / square)};
}

long double distance(long double value, const exact& truth) {
    const long double gap = std::fabs((value - truth.head) - truth.tail);
    return std::isnan(gap) ? std::numeric_limits<long double>::infinity() : gap;
}

long double ulp(const exact& truth, int digits, int min_exponent) {
    int exponent = 0;
    const long double fraction = std::frexp(truth.head, &exponent);
    if (std::fabs(fraction) == 0.5L && truth.tail * fraction < 0) {
        --exponent;
    }
    return std::ldexp(1.0L,
                      (fraction == 0 ? min_exponent : std::max(exponent, min_exponent)) - digits);
}

}  // namespace reference
