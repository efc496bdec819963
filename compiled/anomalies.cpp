// The anomalies, and the state in the plane, as scalars.
#include "scalars.hpp"

namespace kepler::detail::library::inline KEPLER_RELEASE {

template <int Curve, class T>
solution<T> root(T M, T e, T e_tail) noexcept {
    return scalar_root<Curve>(M, double_word<T>{e, e_tail});
}

template <int Curve>
attempt<solution<double>> tried_root(double M, double M_tail, double e, double e_tail) noexcept {
    return try_root<Curve, double>({M, M_tail}, {e, e_tail});
}

template <class T>
circular_angle<T> true_anomaly(T M, T e, T e_tail, bool wants_angle) noexcept {
    return scalar_true_anomaly(M, double_word<T>{e, e_tail}, wants_angle);
}

template <class T>
state<T> state_at(const conic<T>& orbit, T t) noexcept {
    return scalar_state(orbit, t);
}

KEPLER_COMPILE(root<circle, float>);
KEPLER_COMPILE(root<circle, double>);
KEPLER_COMPILE(root<parabola, float>);
KEPLER_COMPILE(root<parabola, double>);
KEPLER_COMPILE(root<hyperbola, float>);
KEPLER_COMPILE(root<hyperbola, double>);
KEPLER_COMPILE(tried_root<circle>);
KEPLER_COMPILE(tried_root<parabola>);
KEPLER_COMPILE(tried_root<hyperbola>);
KEPLER_COMPILE(true_anomaly<float>);
KEPLER_COMPILE(true_anomaly<double>);
KEPLER_COMPILE(state_at<float>);
KEPLER_COMPILE(state_at<double>);

}  // namespace kepler::detail::library

kepler_angle kepler_eccentric_anomaly(double M, double e) {
    return as<kepler_angle>(kepler::eccentric_anomaly(M, e));
}

kepler_hyperbolic_angle kepler_hyperbolic_anomaly(double M, double e) {
    return as<kepler_hyperbolic_angle>(kepler::hyperbolic_anomaly(M, e));
}

double kepler_parabolic_anomaly(double M) { return kepler::parabolic_anomaly(M); }

kepler_angle kepler_true_anomaly(double M, double e) {
    return as<kepler_angle>(kepler::true_anomaly(M, e));
}

kepler_state kepler_state_at(kepler_conic orbit, double t) {
    return as<kepler_state>(kepler::state_at(as<kepler::conic<double>>(orbit), t));
}
