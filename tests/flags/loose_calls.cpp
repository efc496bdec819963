#include "flags/loose_calls.hpp"

#include <kepler/kepler.hpp>

namespace loose {

solver eccentric_anomaly() { return &kepler::eccentric_anomaly<double, double>; }

kepler::circular_angle<long double> wide_eccentric_anomaly(long double M, long double e) {
    return kepler::eccentric_anomaly(M, e);
}
kepler::circular_angle<double> halley_hybrid(double M, double e) {
    return kepler::cordic::halley_hybrid(M, e);
}
kepler::hyperbolic_angle<double> hyperbolic_one_sided(double M, double e) {
    return kepler::cordic::hyperbolic::one_sided(M, e);
}
double parabolic_anomaly(double M) { return kepler::parabolic_anomaly(M); }
double mean_from_eccentric(double E, double e) { return kepler::mean_from_eccentric(E, e); }
double mean_from_hyperbolic(double H, double e) { return kepler::mean_from_hyperbolic(H, e); }
double mean_from_true(double f, double e) { return kepler::mean_from_true(f, e); }

}  // namespace loose
