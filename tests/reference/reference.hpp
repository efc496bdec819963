// The right answers for float and double, and the distance from them. Boost stays behind this
// header, so it is compiled once.
#pragma once

#include <array>
#include <limits>

namespace reference {

/// A number to about 120 bits.
struct exact {
    long double head = 0;
    long double tail = 0;
};

/// On the hyperbola, cos and sin are cosh and sinh.
struct angle {
    exact value;
    exact cos;
    exact sin;
};

struct state {
    exact x;
    exact y;
    exact vx;
    exact vy;
};

struct partials {
    exact by_mean;
    exact by_eccentricity;
};

angle eccentric_anomaly(double M, double e);
angle hyperbolic_anomaly(double M, double e);
exact parabolic_anomaly(double M);
angle true_anomaly(double M, double e);

/// Whether a float or double is the nearest to E or H. It goes by the signs of the residual at the
/// midpoints on either side, in 1,408 bits where 192 do not tell.
template <class T>
bool is_nearest(T angle, double M, double e, bool hyperbolic);

exact mean_from_eccentric(double E, double e);
exact mean_from_hyperbolic(double H, double e);
exact mean_from_true(double f, double e);
/// The relative change in mean_from_true for a relative change in f.
double mean_from_true_condition(double f, double e);

state state_at(double q, double e, double mu, double t);
/// How far (x, y, vx, vy) lies from the orbit at some time within `slack` epsilons of t: the larger
/// of the errors in position and velocity, in epsilons of each. A type's overflow and underflow
/// are no errors.
template <class T>
double state_error(const std::array<T, 4>& got, double q, double e, double mu, double t,
                   double slack);

/// The partials of x, y, vx and vy by t and by e.
state state_by_time(double q, double e, double mu, double t);
state state_by_eccentricity(double q, double e, double mu, double t);

/// All partials are central differences at 192 bits, so no formula is shared with the library.
partials eccentric_anomaly_partials(double M, double e);
partials hyperbolic_anomaly_partials(double M, double e);
partials true_anomaly_partials(double M, double e);

/// The textbook formulas at 192 bits, for sizes at which differences show nothing. The first is of
/// E or H, and the second of f.
partials anomaly_partials_by_formula(double M, double e, bool hyperbolic);
partials true_partials_by_formula(double M, double e);

/// |value - truth|; infinite for a NaN.
long double distance(long double value, const exact& truth);

/// The spacing of numbers with these limits around the truth.
long double ulp(const exact& truth, int digits, int min_exponent);

/// The error in units of the last place. An overflow is no error if the truth overflows too.
template <class T>
double ulps(T value, const exact& truth) {
    using limits = std::numeric_limits<T>;
    if (value == static_cast<T>(truth.head) &&
        (value > limits::max() || value < limits::lowest())) {
        return 0;
    }
    return static_cast<double>(distance(value, truth) /
                               ulp(truth, limits::digits, limits::min_exponent));
}

/// The absolute error in units of the type's epsilon.
template <class T>
double epsilons(T value, const exact& truth) {
    return static_cast<double>(distance(value, truth) / std::numeric_limits<T>::epsilon());
}

}  // namespace reference
