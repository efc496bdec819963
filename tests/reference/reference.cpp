#include "reference/reference.hpp"

#include "reference/oracle.hpp"

#include <array>

namespace reference {
namespace {

using real = oracle::binary<192>;
using solver = oracle::solver<real, oracle::binary<1408>>;

exact split(const real& x) {
    const auto head = static_cast<long double>(x);
    return {head, std::isfinite(head) ? static_cast<long double>(x - head) : 0};
}

angle split(const oracle::root<real>& at) {
    return {split(at.angle), split(at.cos), split(at.sin)};
}

using four = std::array<real, 4>;

state split(const four& at) { return {split(at[0]), split(at[1]), split(at[2]), split(at[3])}; }

four precise_state(const real& q, const real& e, const real& mu, const real& t) {
    if (e == 1) {
        const real D = solver::parabolic(sqrt(mu / (2 * q * q * q)) * t);
        const real speed = sqrt(2 * mu / q) / (1 + D * D);
        return {q * (1 - D * D), 2 * q * D, -speed * D, speed};
    }
    const real a = q / abs(1 - e);
    const real b = sqrt(a * q * (1 + e));
    const real n = sqrt(mu / a) / a;
    const auto at = e < 1 ? solver::eccentric(n * t, e) : solver::hyperbolic(n * t, e);
    const real rate = n * a / (q + a * e * at.versine);
    return {q - a * at.versine, b * at.sin, -a * at.sin * rate, b * at.cos * rate};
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
exact parabolic_anomaly(double M) { return split(solver::parabolic(M)); }
angle true_anomaly(double M, double e) { return split(solver::true_anomaly(M, e)); }

exact mean_from_eccentric(double E, double e) { return split(solver::mean(E, e, false)); }
exact mean_from_hyperbolic(double H, double e) { return split(solver::mean(H, e, true)); }
exact mean_from_true(double f, double e) { return split(solver::mean_from_true(f, e)); }

double mean_from_true_condition(double f, double e) {
    const real ratio = solver::mean_from_true(f * (1 - nudge), e) / solver::mean_from_true(f, e);
    return static_cast<double>((1 - ratio) / nudge);
}

state state_at(double q, double e, double mu, double t) {
    return split(precise_state(q, e, mu, t));
}

state state_by_time(double q, double e, double mu, double t) {
    return difference(precise_state(q, e, mu, t + nudge), precise_state(q, e, mu, t - nudge),
                      nudge);
}

state state_by_eccentricity(double q, double e, double mu, double t) {
    return difference(precise_state(q, e + nudge, mu, t), precise_state(q, e - nudge, mu, t),
                      nudge);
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
