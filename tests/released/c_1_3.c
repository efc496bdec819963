/* What release 1.3 added to the binary interface of c_1_2.c, under the same rule. */
#include "c_1_2.c"

// clang-format off
SIZE(vector3, 3); AT(vector3, x, 0); AT(vector3, y, 1); AT(vector3, z, 2);
SIZE(transfer, 12); AT(transfer, departure, 0); AT(transfer, arrival, 6);
SIZE(crossings, 2); AT(crossings, inward, 0); AT(crossings, outward, 1);
_Static_assert(offsetof(kepler_input, first) == 0 && offsetof(kepler_input, stride) == sizeof(D*), "input");
_Static_assert(offsetof(kepler_output, first) == 0 && offsetof(kepler_output, stride) == sizeof(D*), "output");
// clang-format on

D kepler_cr_eccentric_anomaly(D, D);
N kepler_cr_eccentric_anomaly_n(N, IN(D), IN(D), D*);
D kepler_cr_hyperbolic_anomaly(D, D);
N kepler_cr_hyperbolic_anomaly_n(N, IN(D), IN(D), D*);
kepler_crossings kepler_time_to_radius(kepler_cartesian, D, D);
N kepler_time_to_radius_n(N, IN(kepler_cartesian), IN(D), IN(D), D*, D*);
D kepler_time_to_periapsis(kepler_cartesian, D);
N kepler_time_to_periapsis_n(N, IN(kepler_cartesian), IN(D), D*);
kepler_transfer kepler_lambert(kepler_vector3, kepler_vector3, D, D, kepler_vector3, D);
N kepler_lambert_n(N, IN(kepler_vector3), IN(kepler_vector3), IN(D), IN(D), IN(kepler_vector3),
                   IN(D), kepler_transfer*);
D kepler_lambert_least_time(kepler_vector3, kepler_vector3, D, kepler_vector3, D);
N kepler_lambert_least_time_n(N, IN(kepler_vector3), IN(kepler_vector3), IN(D), IN(kepler_vector3),
                              IN(D), D*);

#define STRIDED(name) N kepler_##name##_strided(N, const kepler_input*, const kepler_output*)
#if defined(__GNUC__) && !defined(__clang__)
#pragma GCC diagnostic ignored "-Warray-parameter"
#endif

STRIDED(eccentric_anomaly);
STRIDED(hyperbolic_anomaly);
STRIDED(cr_eccentric_anomaly);
STRIDED(cr_hyperbolic_anomaly);
STRIDED(parabolic_anomaly);
STRIDED(true_anomaly);
STRIDED(state_at);
STRIDED(eccentric_longitude);
STRIDED(mean_from_eccentric);
STRIDED(mean_from_hyperbolic);
STRIDED(mean_from_true);
STRIDED(true_from_eccentric);
STRIDED(true_from_hyperbolic);
STRIDED(eccentric_from_true);
STRIDED(hyperbolic_from_true);
STRIDED(eccentric_anomaly_partials);
STRIDED(hyperbolic_anomaly_partials);
STRIDED(true_anomaly_partials);
STRIDED(propagate);
STRIDED(propagate_with_transition);
STRIDED(to_cartesian);
STRIDED(keplerian_to_cartesian);
STRIDED(classical_to_cartesian);
STRIDED(modified_equinoctial_to_cartesian);
STRIDED(to_cometary);
STRIDED(to_keplerian);
STRIDED(to_classical);
STRIDED(to_modified_equinoctial);
STRIDED(time_since_periapsis);
STRIDED(time_to_radius);
STRIDED(time_to_periapsis);
STRIDED(lambert);
STRIDED(lambert_least_time);
STRIDED(radial_velocity);
STRIDED(radial_velocity_gradient);
STRIDED(sky_position);
STRIDED(conjunction_radial_velocity);
STRIDED(conjunction_radial_velocity_gradient);
STRIDED(conjunction_sky_position);
STRIDED(by_periapsis);
STRIDED(by_conjunction);
