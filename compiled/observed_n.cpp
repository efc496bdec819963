// From times to what is observed, on arrays.
#include "arrays.hpp"

namespace kepler::detail::library::inline KEPLER_RELEASE {

KEPLER_COMPILE_JOB(double, observer_job<observable::velocity>)
KEPLER_COMPILE_JOB(double, observer_job<observable::gradient>)
KEPLER_COMPILE_JOB(double, observer_job<observable::sky>)
KEPLER_COMPILE_JOB(double, observer_job<observable::other_kind>)
KEPLER_COMPILE_JOB(double, observer_job<observable::conjunction_time>)
KEPLER_COMPILE_JOB(double, observer_job<observable::periapsis_time>)

}  // namespace kepler::detail::library

using namespace kepler::detail;

using velocity_job = observer_job<observable::velocity>;
using gradient_job = observer_job<observable::gradient>;
using sky_job = observer_job<observable::sky>;
using other_kind_job = observer_job<observable::other_kind>;

ptrdiff_t kepler_radial_velocity_n(ptrdiff_t n, const kepler_orbit_by_periapsis* orbit,
                                   ptrdiff_t inc_orbit, const double* K, ptrdiff_t inc_K,
                                   const double* t, ptrdiff_t inc_t, double* v) {
    return call_from_c(velocity_job{}, n, {{orbit, inc_orbit}, {K, inc_K}, {t, inc_t}}, {v});
}

ptrdiff_t kepler_radial_velocity_gradient_n(ptrdiff_t n, const kepler_orbit_by_periapsis* orbit,
                                            ptrdiff_t inc_orbit, const double* K, ptrdiff_t inc_K,
                                            const double* t, ptrdiff_t inc_t,
                                            kepler_velocity_gradient* v) {
    return call_from_c(gradient_job{}, n, {{orbit, inc_orbit}, {K, inc_K}, {t, inc_t}}, {v});
}

ptrdiff_t kepler_sky_position_n(ptrdiff_t n, const kepler_orbit_by_periapsis* orbit,
                                ptrdiff_t inc_orbit, const double* a, ptrdiff_t inc_a,
                                const double* inclination, ptrdiff_t inc_inclination,
                                const double* node, ptrdiff_t inc_node, const double* t,
                                ptrdiff_t inc_t, double* north, double* east, double* away) {
    return call_from_c(sky_job{}, n,
                       {{orbit, inc_orbit},
                        {a, inc_a},
                        {inclination, inc_inclination},
                        {node, inc_node},
                        {t, inc_t}},
                       {north, east, away});
}

ptrdiff_t kepler_conjunction_radial_velocity_n(ptrdiff_t n,
                                               const kepler_orbit_by_conjunction* orbit,
                                               ptrdiff_t inc_orbit, const double* K,
                                               ptrdiff_t inc_K, const double* t, ptrdiff_t inc_t,
                                               double* v) {
    return call_from_c(velocity_job{{}, true}, n, {{orbit, inc_orbit}, {K, inc_K}, {t, inc_t}},
                       {v});
}

ptrdiff_t kepler_conjunction_radial_velocity_gradient_n(
    ptrdiff_t n, const kepler_orbit_by_conjunction* orbit, ptrdiff_t inc_orbit, const double* K,
    ptrdiff_t inc_K, const double* t, ptrdiff_t inc_t, kepler_velocity_gradient* v) {
    return call_from_c(gradient_job{{}, true}, n, {{orbit, inc_orbit}, {K, inc_K}, {t, inc_t}},
                       {v});
}

ptrdiff_t kepler_conjunction_sky_position_n(ptrdiff_t n, const kepler_orbit_by_conjunction* orbit,
                                            ptrdiff_t inc_orbit, const double* a, ptrdiff_t inc_a,
                                            const double* inclination, ptrdiff_t inc_inclination,
                                            const double* node, ptrdiff_t inc_node, const double* t,
                                            ptrdiff_t inc_t, double* north, double* east,
                                            double* away) {
    return call_from_c(sky_job{{}, true}, n,
                       {{orbit, inc_orbit},
                        {a, inc_a},
                        {inclination, inc_inclination},
                        {node, inc_node},
                        {t, inc_t}},
                       {north, east, away});
}

ptrdiff_t kepler_by_periapsis_n(ptrdiff_t n, const kepler_orbit_by_conjunction* orbit,
                                ptrdiff_t inc_orbit, kepler_orbit_by_periapsis* same) {
    return call_from_c(other_kind_job{{}, true}, n, {{orbit, inc_orbit}}, {same});
}

ptrdiff_t kepler_by_conjunction_n(ptrdiff_t n, const kepler_orbit_by_periapsis* orbit,
                                  ptrdiff_t inc_orbit, kepler_orbit_by_conjunction* same) {
    return call_from_c(other_kind_job{}, n, {{orbit, inc_orbit}}, {same});
}
