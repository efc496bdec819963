// The other calls on anomalies, on arrays.
#include "arrays.hpp"

namespace kepler::detail::library::inline KEPLER_RELEASE {

KEPLER_COMPILE_JOB(double, longitude_job)
KEPLER_COMPILE_JOB(double, conversion_job<to_mean_from_eccentric>)
KEPLER_COMPILE_JOB(double, conversion_job<to_mean_from_hyperbolic>)
KEPLER_COMPILE_JOB(double, conversion_job<to_mean_from_true>)
KEPLER_COMPILE_JOB(double, conversion_job<to_true_from_eccentric>)
KEPLER_COMPILE_JOB(double, conversion_job<to_true_from_hyperbolic>)
KEPLER_COMPILE_JOB(double, conversion_job<to_eccentric_from_true>)
KEPLER_COMPILE_JOB(double, conversion_job<to_hyperbolic_from_true>)
KEPLER_COMPILE_JOB(double, partials_job<circle>)
KEPLER_COMPILE_JOB(double, partials_job<hyperbola>)
KEPLER_COMPILE_JOB(double, partials_job<any_conic>)
KEPLER_COMPILE_JOB(double, partials_job<circle, 4>)
KEPLER_COMPILE_JOB(double, partials_job<hyperbola, 4>)
KEPLER_COMPILE_JOB(double, partials_job<any_conic, 4>)

}  // namespace kepler::detail::library

using namespace kepler::detail;

ptrdiff_t kepler_eccentric_longitude_n(ptrdiff_t n, const double* lambda, ptrdiff_t inc_lambda,
                                       const double* h, ptrdiff_t inc_h, const double* k,
                                       ptrdiff_t inc_k, double* F, double* cos_F, double* sin_F) {
    return call_from_c(longitude_job{}, n, {{lambda, inc_lambda}, {h, inc_h}, {k, inc_k}},
                       {F, cos_F, sin_F});
}

ptrdiff_t kepler_mean_from_eccentric_n(ptrdiff_t n, const double* E, ptrdiff_t inc_E,
                                       const double* e, ptrdiff_t inc_e, double* M) {
    return call_from_c(conversion_job<to_mean_from_eccentric>{}, n, {{E, inc_E}, {e, inc_e}}, {M});
}

ptrdiff_t kepler_mean_from_hyperbolic_n(ptrdiff_t n, const double* H, ptrdiff_t inc_H,
                                        const double* e, ptrdiff_t inc_e, double* M) {
    return call_from_c(conversion_job<to_mean_from_hyperbolic>{}, n, {{H, inc_H}, {e, inc_e}}, {M});
}

ptrdiff_t kepler_mean_from_true_n(ptrdiff_t n, const double* f, ptrdiff_t inc_f, const double* e,
                                  ptrdiff_t inc_e, double* M) {
    return call_from_c(conversion_job<to_mean_from_true>{}, n, {{f, inc_f}, {e, inc_e}}, {M});
}

ptrdiff_t kepler_true_from_eccentric_n(ptrdiff_t n, const double* E, ptrdiff_t inc_E,
                                       const double* e, ptrdiff_t inc_e, double* f) {
    return call_from_c(conversion_job<to_true_from_eccentric>{}, n, {{E, inc_E}, {e, inc_e}}, {f});
}

ptrdiff_t kepler_true_from_hyperbolic_n(ptrdiff_t n, const double* H, ptrdiff_t inc_H,
                                        const double* e, ptrdiff_t inc_e, double* f) {
    return call_from_c(conversion_job<to_true_from_hyperbolic>{}, n, {{H, inc_H}, {e, inc_e}}, {f});
}

ptrdiff_t kepler_eccentric_from_true_n(ptrdiff_t n, const double* f, ptrdiff_t inc_f,
                                       const double* e, ptrdiff_t inc_e, double* E) {
    return call_from_c(conversion_job<to_eccentric_from_true>{}, n, {{f, inc_f}, {e, inc_e}}, {E});
}

ptrdiff_t kepler_hyperbolic_from_true_n(ptrdiff_t n, const double* f, ptrdiff_t inc_f,
                                        const double* e, ptrdiff_t inc_e, double* H) {
    return call_from_c(conversion_job<to_hyperbolic_from_true>{}, n, {{f, inc_f}, {e, inc_e}}, {H});
}

ptrdiff_t kepler_eccentric_anomaly_partials_n(ptrdiff_t n, const double* cos_E, ptrdiff_t inc_cos_E,
                                              const double* sin_E, ptrdiff_t inc_sin_E,
                                              const double* e, ptrdiff_t inc_e, double* by_mean,
                                              double* by_eccentricity) {
    return call_from_c(partials_job<circle>{}, n,
                       {{cos_E, inc_cos_E}, {sin_E, inc_sin_E}, {e, inc_e}},
                       {by_mean, by_eccentricity});
}

ptrdiff_t kepler_hyperbolic_anomaly_partials_n(ptrdiff_t n, const double* cosh_H,
                                               ptrdiff_t inc_cosh_H, const double* sinh_H,
                                               ptrdiff_t inc_sinh_H, const double* e,
                                               ptrdiff_t inc_e, double* by_mean,
                                               double* by_eccentricity) {
    return call_from_c(partials_job<hyperbola>{}, n,
                       {{cosh_H, inc_cosh_H}, {sinh_H, inc_sinh_H}, {e, inc_e}},
                       {by_mean, by_eccentricity});
}

ptrdiff_t kepler_true_anomaly_partials_n(ptrdiff_t n, const double* cos_f, ptrdiff_t inc_cos_f,
                                         const double* sin_f, ptrdiff_t inc_sin_f, const double* e,
                                         ptrdiff_t inc_e, double* by_mean,
                                         double* by_eccentricity) {
    return call_from_c(partials_job<any_conic>{}, n,
                       {{cos_f, inc_cos_f}, {sin_f, inc_sin_f}, {e, inc_e}},
                       {by_mean, by_eccentricity});
}
