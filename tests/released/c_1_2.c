/* The binary interface of <kepler/kepler.h> as release 1.2 has it: add to it, and never change or
   remove a line. It compiles while each function keeps its type and each field its place. */
#include <kepler/kepler.h>

#define D double
#define N ptrdiff_t
#define IN(type) const type*, N
#define AT(type, field, place) _Static_assert(offsetof(kepler_##type, field) == 8 * (place), #field)
#define SIZE(type, count) _Static_assert(sizeof(kepler_##type) == 8 * (count), #type)

_Static_assert(KEPLER_NEGATIVE_LENGTH == -1 && KEPLER_NULL_INPUT == -2 &&
                   KEPLER_OUTPUT_OVERLAPS_INPUT == -3 && KEPLER_OUTPUTS_OVERLAP == -4,
               "refusals");

// clang-format off
SIZE(angle, 3); AT(angle, angle, 0); AT(angle, cos, 1); AT(angle, sin, 2);
SIZE(hyperbolic_angle, 3); AT(hyperbolic_angle, angle, 0); AT(hyperbolic_angle, cosh, 1);
AT(hyperbolic_angle, sinh, 2);
SIZE(partials, 2); AT(partials, by_mean, 0); AT(partials, by_eccentricity, 1);
SIZE(conic, 3); AT(conic, periapsis, 0); AT(conic, eccentricity, 1); AT(conic, mu, 2);
SIZE(state, 4); AT(state, x, 0); AT(state, y, 1); AT(state, vx, 2); AT(state, vy, 3);
SIZE(cartesian, 6); AT(cartesian, x, 0); AT(cartesian, y, 1); AT(cartesian, z, 2);
AT(cartesian, vx, 3); AT(cartesian, vy, 4); AT(cartesian, vz, 5);
SIZE(transition, 42); AT(transition, state, 0); AT(transition, matrix, 6);
SIZE(cometary_elements, 6); AT(cometary_elements, periapsis, 0);
AT(cometary_elements, eccentricity, 1); AT(cometary_elements, inclination, 2);
AT(cometary_elements, ascending_node, 3); AT(cometary_elements, argument_of_periapsis, 4);
AT(cometary_elements, time_since_periapsis, 5);
SIZE(keplerian_elements, 6); AT(keplerian_elements, semi_major_axis, 0);
AT(keplerian_elements, eccentricity, 1); AT(keplerian_elements, inclination, 2);
AT(keplerian_elements, ascending_node, 3); AT(keplerian_elements, argument_of_periapsis, 4);
AT(keplerian_elements, mean_anomaly, 5);
SIZE(classical_elements, 6); AT(classical_elements, semi_latus_rectum, 0);
AT(classical_elements, eccentricity, 1); AT(classical_elements, inclination, 2);
AT(classical_elements, ascending_node, 3); AT(classical_elements, argument_of_periapsis, 4);
AT(classical_elements, true_anomaly, 5);
SIZE(modified_equinoctial_elements, 6); AT(modified_equinoctial_elements, semi_latus_rectum, 0);
AT(modified_equinoctial_elements, e_cos, 1); AT(modified_equinoctial_elements, e_sin, 2);
AT(modified_equinoctial_elements, tilt_cos, 3); AT(modified_equinoctial_elements, tilt_sin, 4);
AT(modified_equinoctial_elements, true_longitude, 5);
SIZE(orbit_by_periapsis, 4); AT(orbit_by_periapsis, period, 0);
AT(orbit_by_periapsis, periapsis_time, 1); AT(orbit_by_periapsis, eccentricity, 2);
AT(orbit_by_periapsis, argument_of_periapsis, 3);
SIZE(orbit_by_conjunction, 4); AT(orbit_by_conjunction, period, 0);
AT(orbit_by_conjunction, conjunction_time, 1); AT(orbit_by_conjunction, e_cos, 2);
AT(orbit_by_conjunction, e_sin, 3);
SIZE(velocity_gradient, 6); AT(velocity_gradient, value, 0); AT(velocity_gradient, by, 1);
SIZE(sky_offset, 3); AT(sky_offset, north, 0); AT(sky_offset, east, 1); AT(sky_offset, away, 2);
// clang-format on

const char* kepler_message(N);
kepler_angle kepler_eccentric_anomaly(D, D);
N kepler_eccentric_anomaly_n(N, IN(D), IN(D), D*, D*, D*);
kepler_hyperbolic_angle kepler_hyperbolic_anomaly(D, D);
N kepler_hyperbolic_anomaly_n(N, IN(D), IN(D), D*, D*, D*);
D kepler_parabolic_anomaly(D);
N kepler_parabolic_anomaly_n(N, IN(D), D*);
kepler_angle kepler_true_anomaly(D, D);
N kepler_true_anomaly_n(N, IN(D), IN(D), D*, D*, D*);
kepler_state kepler_state_at(kepler_conic, D);
N kepler_state_at_n(N, IN(kepler_conic), IN(D), D*, D*, D*, D*);
kepler_angle kepler_eccentric_longitude(D, D, D);
N kepler_eccentric_longitude_n(N, IN(D), IN(D), IN(D), D*, D*, D*);
D kepler_mean_from_eccentric(D, D);
N kepler_mean_from_eccentric_n(N, IN(D), IN(D), D*);
D kepler_mean_from_hyperbolic(D, D);
N kepler_mean_from_hyperbolic_n(N, IN(D), IN(D), D*);
D kepler_mean_from_true(D, D);
N kepler_mean_from_true_n(N, IN(D), IN(D), D*);
D kepler_true_from_eccentric(D, D);
N kepler_true_from_eccentric_n(N, IN(D), IN(D), D*);
D kepler_true_from_hyperbolic(D, D);
N kepler_true_from_hyperbolic_n(N, IN(D), IN(D), D*);
D kepler_eccentric_from_true(D, D);
N kepler_eccentric_from_true_n(N, IN(D), IN(D), D*);
D kepler_hyperbolic_from_true(D, D);
N kepler_hyperbolic_from_true_n(N, IN(D), IN(D), D*);
kepler_partials kepler_eccentric_anomaly_partials(kepler_angle, D);
N kepler_eccentric_anomaly_partials_n(N, IN(D), IN(D), IN(D), D*, D*);
kepler_partials kepler_hyperbolic_anomaly_partials(kepler_hyperbolic_angle, D);
N kepler_hyperbolic_anomaly_partials_n(N, IN(D), IN(D), IN(D), D*, D*);
kepler_partials kepler_true_anomaly_partials(kepler_angle, D);
N kepler_true_anomaly_partials_n(N, IN(D), IN(D), IN(D), D*, D*);
kepler_cartesian kepler_propagate(kepler_cartesian, D, D);
N kepler_propagate_n(N, IN(kepler_cartesian), IN(D), IN(D), kepler_cartesian*);
kepler_transition kepler_propagate_with_transition(kepler_cartesian, D, D);
N kepler_propagate_with_transition_n(N, IN(kepler_cartesian), IN(D), IN(D), kepler_transition*);
kepler_cartesian kepler_to_cartesian(kepler_cometary_elements, D, D);
N kepler_to_cartesian_n(N, IN(kepler_cometary_elements), IN(D), IN(D), kepler_cartesian*);
kepler_cartesian kepler_keplerian_to_cartesian(kepler_keplerian_elements, D, D);
N kepler_keplerian_to_cartesian_n(N, IN(kepler_keplerian_elements), IN(D), IN(D),
                                  kepler_cartesian*);
kepler_cartesian kepler_classical_to_cartesian(kepler_classical_elements, D, D);
N kepler_classical_to_cartesian_n(N, IN(kepler_classical_elements), IN(D), IN(D),
                                  kepler_cartesian*);
kepler_cartesian kepler_modified_equinoctial_to_cartesian(kepler_modified_equinoctial_elements, D,
                                                          D);
N kepler_modified_equinoctial_to_cartesian_n(N, IN(kepler_modified_equinoctial_elements), IN(D),
                                             IN(D), kepler_cartesian*);
kepler_cometary_elements kepler_to_cometary(kepler_cartesian, D);
N kepler_to_cometary_n(N, IN(kepler_cartesian), IN(D), kepler_cometary_elements*);
kepler_keplerian_elements kepler_to_keplerian(kepler_cartesian, D);
N kepler_to_keplerian_n(N, IN(kepler_cartesian), IN(D), kepler_keplerian_elements*);
kepler_classical_elements kepler_to_classical(kepler_cartesian, D);
N kepler_to_classical_n(N, IN(kepler_cartesian), IN(D), kepler_classical_elements*);
kepler_modified_equinoctial_elements kepler_to_modified_equinoctial(kepler_cartesian, D);
N kepler_to_modified_equinoctial_n(N, IN(kepler_cartesian), IN(D),
                                   kepler_modified_equinoctial_elements*);
D kepler_time_since_periapsis(kepler_conic, D);
N kepler_time_since_periapsis_n(N, IN(kepler_conic), IN(D), D*);
D kepler_radial_velocity(kepler_orbit_by_periapsis, D, D);
N kepler_radial_velocity_n(N, IN(kepler_orbit_by_periapsis), IN(D), IN(D), D*);
kepler_velocity_gradient kepler_radial_velocity_gradient(kepler_orbit_by_periapsis, D, D);
N kepler_radial_velocity_gradient_n(N, IN(kepler_orbit_by_periapsis), IN(D), IN(D),
                                    kepler_velocity_gradient*);
kepler_sky_offset kepler_sky_position(kepler_orbit_by_periapsis, D, D, D, D);
N kepler_sky_position_n(N, IN(kepler_orbit_by_periapsis), IN(D), IN(D), IN(D), IN(D), D*, D*, D*);
D kepler_conjunction_radial_velocity(kepler_orbit_by_conjunction, D, D);
N kepler_conjunction_radial_velocity_n(N, IN(kepler_orbit_by_conjunction), IN(D), IN(D), D*);
kepler_velocity_gradient kepler_conjunction_radial_velocity_gradient(kepler_orbit_by_conjunction, D,
                                                                     D);
N kepler_conjunction_radial_velocity_gradient_n(N, IN(kepler_orbit_by_conjunction), IN(D), IN(D),
                                                kepler_velocity_gradient*);
kepler_sky_offset kepler_conjunction_sky_position(kepler_orbit_by_conjunction, D, D, D, D);
N kepler_conjunction_sky_position_n(N, IN(kepler_orbit_by_conjunction), IN(D), IN(D), IN(D), IN(D),
                                    D*, D*, D*);
kepler_orbit_by_periapsis kepler_by_periapsis(kepler_orbit_by_conjunction);
N kepler_by_periapsis_n(N, IN(kepler_orbit_by_conjunction), kepler_orbit_by_periapsis*);
kepler_orbit_by_conjunction kepler_by_conjunction(kepler_orbit_by_periapsis);
N kepler_by_conjunction_n(N, IN(kepler_orbit_by_periapsis), kepler_orbit_by_conjunction*);
