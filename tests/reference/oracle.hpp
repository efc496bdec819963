// Kepler's equation in Boost.Multiprecision. It shares no code with the library: the root comes
// from plain Newton steps, down a convex function from an upper bound.
#pragma once

#include <boost/math/constants/constants.hpp>
#include <boost/multiprecision/cpp_bin_float.hpp>

#include <algorithm>
#include <cmath>
#include <limits>
#include <stdexcept>

namespace oracle {

template <unsigned Bits>
using binary = boost::multiprecision::number<
    boost::multiprecision::cpp_bin_float<Bits, boost::multiprecision::digit_base_2>,
    boost::multiprecision::et_off>;

template <class Real>
struct root {
    Real angle;
    Real cos;
    Real sin;
    Real versine;  ///< |1 - cos|
    Real excess;   ///< |angle - sin| for an angle up to pi, with the sign of the angle
};

/// The circular functions of |x| <= pi, or the hyperbolic ones of any x. The two differences come
/// from their own series, so they do not cancel.
template <class Real>
root<Real> functions_of(const Real& x, bool hyperbolic) {
    using std::abs, std::exp;
    if (hyperbolic && abs(x) > 2) {
        const Real growth = exp(x);
        const Real cosh = (growth + 1 / growth) / 2;
        const Real sinh = (growth - 1 / growth) / 2;
        return {x, cosh, sinh, cosh - 1, sinh - x};
    }
    const int sign = hyperbolic ? 1 : -1;
    Real term = x * x / 2;
    Real versine = 0;
    Real excess = 0;
    const Real negligible = term * std::numeric_limits<Real>::epsilon();
    for (int n = 3; abs(term) > negligible; n += 2) {
        versine += term;
        term = term * x / n;
        excess += term;
        term = term * x / (sign * (n + 1));
    }
    return {x, 1 + sign * versine, x + sign * excess, versine, excess};
}

template <class Real>
Real newton(Real angle, const Real& mean, const Real& e, bool hyperbolic) {
    using std::abs, std::sqrt;
    const Real gap = abs(1 - e);
    static const Real close = sqrt(std::numeric_limits<Real>::epsilon());
    for (int steps = 0; steps < 100; ++steps) {
        const root<Real> at = functions_of(angle, hyperbolic);
        const Real step = (gap / (e + 1) * at.sin + (at.excess - mean) / (e + 1)) /
                          (gap / (e + 1) + e / (e + 1) * at.versine);
        angle -= step;
        if (abs(step) <= close * angle) {
            return angle;
        }
    }
    throw std::runtime_error("the reference did not converge");
}

/// The root for a mean anomaly in [0, pi], or for any positive one on the hyperbola.
template <class Real>
Real positive_root(const Real& mean, const Real& e, bool hyperbolic) {
    if (mean == 0) {
        return mean;
    }
    const auto x = static_cast<long double>(mean);
    const auto rough_e = static_cast<long double>(e);
    const auto gap = static_cast<long double>(Real(abs(1 - e)));
    long double upper = std::min(x / gap, std::cbrt(12.0L) * std::cbrt(x / rough_e));
    upper = hyperbolic ? std::asinh(x / rough_e + upper / rough_e) : std::min(upper, 3.1416L);
    // Most steps are taken in long double, where that can tell e from 1 and nothing underflows.
    if (e == rough_e && x > 1e-2000L && x < 1e2000L && rough_e < 1e2000L) {
        upper = newton(upper, x, rough_e, hyperbolic);
    }
    return newton(Real(upper), mean, e, hyperbolic);
}

template <class Real>
const Real& pi() {
    static const Real value = boost::math::constants::pi<Real>();
    return value;
}

/// x less the nearest multiple of 2 pi. `Long` has the digits of Real beyond x's exponent.
template <class Long, class Real>
Real wrapped(const Real& x) {
    if (abs(x) <= pi<Real>()) {
        return x;
    }
    static const Long two_pi = 2 * pi<Long>();
    static const Long inverse = 1 / two_pi;
    return Real(Long(x) - two_pi * floor(Long(x) * inverse + Long(0.5)));
}

/// M less the mean anomaly at x. The linear terms cancel exactly, given enough digits.
template <class Long, class Real>
Real residual(const Real& x, const Real& M, const Real& e, bool hyperbolic) {
    const Real rest = hyperbolic ? x : wrapped<Long>(x);
    const Real excess = (x - rest) + functions_of(rest, hyperbolic).excess;
    return (M - abs(1 - e) * x) - e * excess;
}

template <class Real, class Long>
struct solver {
    static root<Real> eccentric(const Real& M, const Real& e) {
        const Real rest = wrapped<Long>(M);
        const Real angle = positive_root<Real>(abs(rest), e, false);
        root<Real> E = functions_of<Real>(rest < 0 ? -angle : angle, false);
        E.angle += M - rest;
        return E;
    }

    static root<Real> hyperbolic(const Real& M, const Real& e) {
        const Real angle = positive_root<Real>(abs(M), e, true);
        return functions_of<Real>(M < 0 ? -angle : angle, true);
    }

    static Real parabolic(const Real& M) {
        const Real x = abs(M);
        Real D = std::min<Real>(x, std::cbrt(3 * static_cast<long double>(x)));
        for (Real step = D; step * step > D * D * std::numeric_limits<Real>::epsilon(); D -= step) {
            step = (D + D * D * D / 3 - x) / (1 + D * D);
        }
        return M < 0 ? -D : D;
    }

    /// tan(f / 2), from the half-angle formulas.
    static Real half_tangent(const root<Real>& at, const Real& e) {
        const Real half = at.cos > 0 ? Real(at.sin / (1 + at.cos)) : Real(at.versine / at.sin);
        return sqrt((1 + e) / abs(1 - e)) * half;
    }

    static root<Real> true_anomaly(const Real& M, const Real& e) {
        const Real t =
            e == 1 ? parabolic(M) : half_tangent(e < 1 ? eccentric(M, e) : hyperbolic(M, e), e);
        const Real whole_revolutions = e < 1 ? Real(M - wrapped<Long>(M)) : Real(0);
        return {2 * atan(t) + whole_revolutions, (1 - t * t) / (1 + t * t), 2 * t / (1 + t * t), 0,
                0};
    }

    static Real mean(const Real& angle, const Real& e, bool hyperbolic) {
        const Real rest = hyperbolic ? angle : wrapped<Long>(angle);
        const root<Real> at = functions_of(rest, hyperbolic);
        return (angle - rest) + (at.excess + abs(1 - e) * at.sin);
    }

    /// An open orbit takes f from -2 pi to 2 pi.
    static bool within_two_pi(const Real& f) { return abs(f) <= 2 * pi<Real>(); }

    /// NaN past the asymptote.
    static Real mean_from_true(const Real& f, const Real& e) {
        const Real rest = wrapped<Long>(f);
        const root<Real> half = functions_of<Real>(rest / 2, false);
        const Real t = half.sin / half.cos;
        const Real inner = sqrt(abs(1 - e) / (1 + e)) * t;
        if (e < 1) {
            return (f - rest) + mean(2 * atan(inner), e, false);
        }
        if (!within_two_pi(f) || abs(inner) >= 1) {
            return std::numeric_limits<Real>::quiet_NaN();
        }
        if (e == 1) {
            return t + t * t * t / 3;
        }
        const Real small = 2 * inner * (1 + inner * inner / 3);
        return mean(abs(inner) < 1e-12 ? small : log((1 + inner) / (1 - inner)), e, true);
    }
};

}  // namespace oracle
