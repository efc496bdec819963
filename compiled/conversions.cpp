// The other calls on anomalies, as scalars.
#include "scalars.hpp"

namespace kepler::detail::library::inline KEPLER_RELEASE {

template <int To, int From>
double convert(double angle, double e) noexcept {
    return scalar_conversion<conversion<anomaly{To}, anomaly{From}>>(angle, e);
}

template <class Given>
circular_angle<double> longitude(double lambda, double h, double k) noexcept {
    return scalar_longitude<Given>(lambda, h, k);
}

template <int Curve, class Solved>
partials<double> partials_at(double cos, double sin, double e) noexcept {
    if constexpr (Curve == any_conic) {
        return true_partials<Solved>(cos, sin, e);
    } else {
        return anomaly_partials<Curve, Solved>(cos, sin, e);
    }
}

KEPLER_COMPILE(convert<int(anomaly::mean), int(anomaly::eccentric)>);
KEPLER_COMPILE(convert<int(anomaly::mean), int(anomaly::hyperbolic)>);
KEPLER_COMPILE(convert<int(anomaly::mean), int(anomaly::true_one)>);
KEPLER_COMPILE(convert<int(anomaly::true_one), int(anomaly::eccentric)>);
KEPLER_COMPILE(convert<int(anomaly::true_one), int(anomaly::hyperbolic)>);
KEPLER_COMPILE(convert<int(anomaly::eccentric), int(anomaly::true_one)>);
KEPLER_COMPILE(convert<int(anomaly::hyperbolic), int(anomaly::true_one)>);
KEPLER_COMPILE(longitude<float>);
KEPLER_COMPILE(longitude<double>);
KEPLER_COMPILE(partials_at<circle, float>);
KEPLER_COMPILE(partials_at<circle, double>);
KEPLER_COMPILE(partials_at<hyperbola, float>);
KEPLER_COMPILE(partials_at<hyperbola, double>);
KEPLER_COMPILE(partials_at<any_conic, float>);
KEPLER_COMPILE(partials_at<any_conic, double>);

}  // namespace kepler::detail::library

kepler_angle kepler_eccentric_longitude(double lambda, double h, double k) {
    return as<kepler_angle>(kepler::eccentric_longitude(lambda, h, k));
}

double kepler_mean_from_eccentric(double E, double e) { return kepler::mean_from_eccentric(E, e); }

double kepler_mean_from_hyperbolic(double H, double e) {
    return kepler::mean_from_hyperbolic(H, e);
}

double kepler_mean_from_true(double f, double e) { return kepler::mean_from_true(f, e); }

double kepler_true_from_eccentric(double E, double e) { return kepler::true_from_eccentric(E, e); }

double kepler_true_from_hyperbolic(double H, double e) {
    return kepler::true_from_hyperbolic(H, e);
}

double kepler_eccentric_from_true(double f, double e) { return kepler::eccentric_from_true(f, e); }

double kepler_hyperbolic_from_true(double f, double e) {
    return kepler::hyperbolic_from_true(f, e);
}

kepler_partials kepler_eccentric_anomaly_partials(kepler_angle E, double e) {
    return as<kepler_partials>(
        kepler::eccentric_anomaly_partials(as<kepler::circular_angle<double>>(E), e));
}

kepler_partials kepler_hyperbolic_anomaly_partials(kepler_hyperbolic_angle H, double e) {
    return as<kepler_partials>(
        kepler::hyperbolic_anomaly_partials(as<kepler::hyperbolic_angle<double>>(H), e));
}

kepler_partials kepler_true_anomaly_partials(kepler_angle f, double e) {
    return as<kepler_partials>(
        kepler::true_anomaly_partials(as<kepler::circular_angle<double>>(f), e));
}
