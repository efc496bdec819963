// Calls compiled with -ffast-math, for a test that is not.
#pragma once

#include <kepler/types.hpp>

namespace loose {

using solver = kepler::circular_angle<double> (*)(const double&, const double&) noexcept;

/// The address of kepler::eccentric_anomaly there.
solver eccentric_anomaly();

kepler::circular_angle<long double> wide_eccentric_anomaly(long double M, long double e);
kepler::circular_angle<double> halley_hybrid(double M, double e);
kepler::hyperbolic_angle<double> hyperbolic_one_sided(double M, double e);
double parabolic_anomaly(double M);
double mean_from_eccentric(double E, double e);
double mean_from_hyperbolic(double H, double e);
double mean_from_true(double f, double e);

}  // namespace loose
