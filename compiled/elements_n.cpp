// Orbital elements, on arrays.
#include "arrays.hpp"

namespace kepler::detail::library::inline KEPLER_RELEASE {

KEPLER_COMPILE_JOB(double, cartesian_job)
KEPLER_COMPILE_JOB(double, elements_job)
KEPLER_COMPILE_JOB(double, time_job)

}  // namespace kepler::detail::library

using namespace kepler::detail;

ptrdiff_t kepler_to_cartesian_n(ptrdiff_t n, const kepler_cometary_elements* orbit,
                                ptrdiff_t inc_orbit, const double* mu, ptrdiff_t inc_mu,
                                const double* dt, ptrdiff_t inc_dt, kepler_cartesian* later) {
    return call_from_c(cartesian_job{{}, elements_kind::cometary}, n,
                       {{orbit, inc_orbit}, {mu, inc_mu}, {dt, inc_dt}}, {later});
}

ptrdiff_t kepler_keplerian_to_cartesian_n(ptrdiff_t n, const kepler_keplerian_elements* orbit,
                                          ptrdiff_t inc_orbit, const double* mu, ptrdiff_t inc_mu,
                                          const double* dt, ptrdiff_t inc_dt,
                                          kepler_cartesian* later) {
    return call_from_c(cartesian_job{{}, elements_kind::keplerian}, n,
                       {{orbit, inc_orbit}, {mu, inc_mu}, {dt, inc_dt}}, {later});
}

ptrdiff_t kepler_classical_to_cartesian_n(ptrdiff_t n, const kepler_classical_elements* orbit,
                                          ptrdiff_t inc_orbit, const double* mu, ptrdiff_t inc_mu,
                                          const double* dt, ptrdiff_t inc_dt,
                                          kepler_cartesian* later) {
    return call_from_c(cartesian_job{{}, elements_kind::classical}, n,
                       {{orbit, inc_orbit}, {mu, inc_mu}, {dt, inc_dt}}, {later});
}

ptrdiff_t kepler_modified_equinoctial_to_cartesian_n(
    ptrdiff_t n, const kepler_modified_equinoctial_elements* orbit, ptrdiff_t inc_orbit,
    const double* mu, ptrdiff_t inc_mu, const double* dt, ptrdiff_t inc_dt,
    kepler_cartesian* later) {
    return call_from_c(cartesian_job{{}, elements_kind::equinoctial}, n,
                       {{orbit, inc_orbit}, {mu, inc_mu}, {dt, inc_dt}}, {later});
}

ptrdiff_t kepler_to_cometary_n(ptrdiff_t n, const kepler_cartesian* now, ptrdiff_t inc_now,
                               const double* mu, ptrdiff_t inc_mu,
                               kepler_cometary_elements* orbit) {
    return call_from_c(elements_job{{}, elements_kind::cometary}, n, {{now, inc_now}, {mu, inc_mu}},
                       {orbit});
}

ptrdiff_t kepler_to_keplerian_n(ptrdiff_t n, const kepler_cartesian* now, ptrdiff_t inc_now,
                                const double* mu, ptrdiff_t inc_mu,
                                kepler_keplerian_elements* orbit) {
    return call_from_c(elements_job{{}, elements_kind::keplerian}, n,
                       {{now, inc_now}, {mu, inc_mu}}, {orbit});
}

ptrdiff_t kepler_to_classical_n(ptrdiff_t n, const kepler_cartesian* now, ptrdiff_t inc_now,
                                const double* mu, ptrdiff_t inc_mu,
                                kepler_classical_elements* orbit) {
    return call_from_c(elements_job{{}, elements_kind::classical}, n,
                       {{now, inc_now}, {mu, inc_mu}}, {orbit});
}

ptrdiff_t kepler_to_modified_equinoctial_n(ptrdiff_t n, const kepler_cartesian* now,
                                           ptrdiff_t inc_now, const double* mu, ptrdiff_t inc_mu,
                                           kepler_modified_equinoctial_elements* orbit) {
    return call_from_c(elements_job{{}, elements_kind::equinoctial}, n,
                       {{now, inc_now}, {mu, inc_mu}}, {orbit});
}

ptrdiff_t kepler_time_since_periapsis_n(ptrdiff_t n, const kepler_conic* orbit, ptrdiff_t inc_orbit,
                                        const double* f, ptrdiff_t inc_f, double* t) {
    return call_from_c(time_job{}, n, {{orbit, inc_orbit}, {f, inc_f}}, {t});
}
