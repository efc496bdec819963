// The anomalies, and the state in the plane, on arrays.
#include "arrays.hpp"

namespace kepler::detail::library::inline KEPLER_RELEASE {

KEPLER_COMPILE_JOB(float, eccentric_anomaly_job)
KEPLER_COMPILE_JOB(double, eccentric_anomaly_job)
KEPLER_COMPILE_JOB(float, hyperbolic_anomaly_job)
KEPLER_COMPILE_JOB(double, hyperbolic_anomaly_job)
KEPLER_COMPILE_JOB(float, parabolic_job)
KEPLER_COMPILE_JOB(double, parabolic_job)
KEPLER_COMPILE_JOB(float, true_anomaly_job)
KEPLER_COMPILE_JOB(double, true_anomaly_job)
KEPLER_COMPILE_JOB(float, state_job)
KEPLER_COMPILE_JOB(double, state_job)

}  // namespace kepler::detail::library

using namespace kepler::detail;

ptrdiff_t kepler_eccentric_anomaly_n(ptrdiff_t n, const double* M, ptrdiff_t inc_M, const double* e,
                                     ptrdiff_t inc_e, double* E, double* cos_E, double* sin_E) {
    return call_from_c(eccentric_anomaly_job{}, n, {{M, inc_M}, {e, inc_e}}, {E, cos_E, sin_E});
}

ptrdiff_t kepler_hyperbolic_anomaly_n(ptrdiff_t n, const double* M, ptrdiff_t inc_M,
                                      const double* e, ptrdiff_t inc_e, double* H, double* cosh_H,
                                      double* sinh_H) {
    return call_from_c(hyperbolic_anomaly_job{}, n, {{M, inc_M}, {e, inc_e}}, {H, cosh_H, sinh_H});
}

ptrdiff_t kepler_parabolic_anomaly_n(ptrdiff_t n, const double* M, ptrdiff_t inc_M, double* D) {
    return call_from_c(parabolic_job{}, n, {{M, inc_M}}, {D});
}

ptrdiff_t kepler_true_anomaly_n(ptrdiff_t n, const double* M, ptrdiff_t inc_M, const double* e,
                                ptrdiff_t inc_e, double* f, double* cos_f, double* sin_f) {
    return call_from_c(true_anomaly_job{}, n, {{M, inc_M}, {e, inc_e}}, {f, cos_f, sin_f});
}

ptrdiff_t kepler_state_at_n(ptrdiff_t n, const kepler_conic* orbit, ptrdiff_t inc_orbit,
                            const double* t, ptrdiff_t inc_t, double* x, double* y, double* vx,
                            double* vy) {
    return call_from_c(state_job{}, n, {{orbit, inc_orbit}, {t, inc_t}}, {x, y, vx, vy});
}
