// Every call of the library, one row each:
//
//     KEPLER_ROW(name in C, name in C++, (operands), valid input, invalid inputs...)
//
// The operands are columns of `samples`, which are seeded draws of every size, valid or not. An
// input lists all their fields in order. NaN and infinity in each field are tried without being
// listed.
// clang-format off

KEPLER_ROW(eccentric_anomaly, eccentric_anomaly, (in.M, in.e), {1, 0.5}, {1, -0.5}, {1, 1.25})
KEPLER_ROW(hyperbolic_anomaly, hyperbolic_anomaly, (in.M, in.e), {1, 2}, {1, 0.5})
KEPLER_ROW(cr_eccentric_anomaly, cr_eccentric_anomaly, (in.M, in.e), {1, 0.5}, {1, -0.5}, {1, 1.25})
KEPLER_ROW(cr_hyperbolic_anomaly, cr_hyperbolic_anomaly, (in.M, in.e), {1, 2}, {1, 0.5})
KEPLER_ROW(parabolic_anomaly, parabolic_anomaly, (in.M), {3})
KEPLER_ROW(true_anomaly, true_anomaly, (in.M, in.e), {1, 0.5}, {1, -0.5})
KEPLER_ROW(state_at, state_at, (in.conics, in.M),
           {1, 0.5, 2, 3}, {-1, 0.5, 1, 1}, {1, -0.5, 1, 1}, {1, 0.5, 0, 1})
KEPLER_ROW(time_since_periapsis, time_since_periapsis, (in.conics, in.M),
           {1, 2, 3, 1}, {1, 2, 1, 3}, {1, 2, -1, 1}, {0, 2, 1, 1})

KEPLER_ROW(mean_from_eccentric, mean_from_eccentric, (in.M, in.e), {1, 0.5}, {1, 1.25})
KEPLER_ROW(mean_from_hyperbolic, mean_from_hyperbolic, (in.M, in.e), {1, 2}, {1, 0.5})
KEPLER_ROW(mean_from_true, mean_from_true, (in.M, in.e), {2, 2}, {7, 1}, {2.5, 2}, {1, -0.5})
KEPLER_ROW(true_from_eccentric, true_from_eccentric, (in.M, in.e), {1, 0.5}, {1, 2})
KEPLER_ROW(eccentric_from_true, eccentric_from_true, (in.M, in.e), {1, 0.5}, {1, 1})
KEPLER_ROW(true_from_hyperbolic, true_from_hyperbolic, (in.M, in.e), {1, 1.5}, {1, 0.5})
KEPLER_ROW(hyperbolic_from_true, hyperbolic_from_true, (in.M, in.e), {1, 1.5}, {1, 1}, {3, 2})
KEPLER_ROW(eccentric_longitude, eccentric_longitude, (in.M, in.h, in.k),
           {1, 0.125, 0.25}, {1, 0.8, 0.8})

KEPLER_ROW(eccentric_anomaly_partials, eccentric_anomaly_partials, (in.E, in.e),
           {0.9272952180016122, 0.6, 0.8, 0.5}, {0.9272952180016122, 0.6, 0.8, 2})
KEPLER_ROW(hyperbolic_anomaly_partials, hyperbolic_anomaly_partials, (in.H, in.e),
           {0.6931471805599453, 1.25, 0.75, 2}, {0.6931471805599453, 1.25, 0.75, 0.5})
KEPLER_ROW(true_anomaly_partials, true_anomaly_partials, (in.f, in.e),
           {0.9272952180016122, 0.6, 0.8, 0.5}, {0.9272952180016122, 0.6, 0.8, -0.5})

KEPLER_ROW(propagate, propagate, (in.now, in.mu, in.dt),
           {1, 0.1, 0.2, -0.1, 1.1, 0.2, 1, 3}, {0, 0, 0, 0, 1, 0, 1, 1}, {1, 0, 0, 0, 1, 0, 0, 1})
KEPLER_ROW(propagate_with_transition, propagate_with_transition, (in.now, in.mu, in.dt),
           {1, 0.1, 0.2, -0.1, 1.1, 0.2, 1, 3}, {0, 0, 0, 0, 1, 0, 1, 1}, {1, 0, 0, 0, 1, 0, 0, 1})
KEPLER_ROW(to_cartesian, to_cartesian, (in.comets, in.mu, in.dt),
           {1, 0.5, 1, 2, 3, 4, 1, 2}, {-1, 0, 0, 0, 0, 0, 1, 0}, {1, -1, 0, 0, 0, 0, 1, 0})
KEPLER_ROW(keplerian_to_cartesian, to_cartesian, (in.planets, in.mu, in.dt),
           {-2, 1.5, 1, 2, 3, 4, 1, 2}, {1, 2, 0, 0, 0, 0, 1, 0}, {1, 1, 0, 0, 0, 0, 1, 0})
KEPLER_ROW(classical_to_cartesian, to_cartesian, (in.classical, in.mu, in.dt),
           {1, 0.5, 1, 2, 3, 4, 1, 2}, {0, 0, 0, 0, 0, 0, 1, 0}, {1, 2, 0, 0, 0, 3, 1, 0})
KEPLER_ROW(modified_equinoctial_to_cartesian, to_cartesian, (in.equinoctial, in.mu, in.dt),
           {1, 0.25, 0.5, 1, 2, 3, 1, 2}, {1, 2, 0, 0, 0, 3, 1, 0}, {1, 0, 0, 0, 0, 0, -1, 0})
KEPLER_ROW(to_cometary, to_cometary, (in.now, in.mu),
           {1, 0.1, 0.2, -0.1, 1.1, 0.2, 1}, {1, 0, 0, 1, 0, 0, 1}, {1, 0, 0, 0, 1, 0, 0})
KEPLER_ROW(to_keplerian, to_keplerian, (in.now, in.mu),
           {1, 0.1, 0.2, -0.1, 1.1, 0.2, 1}, {1, 0, 0, 1, 0, 0, 1}, {1, 0, 0, 1, 1, 0, 1})
KEPLER_ROW(to_classical, to_classical, (in.now, in.mu),
           {1, 0.1, 0.2, -0.1, 1.1, 0.2, 1}, {1, 0, 0, 1, 0, 0, 1})
KEPLER_ROW(to_modified_equinoctial, to_modified_equinoctial, (in.now, in.mu),
           {1, 0.1, 0.2, -0.1, 1.1, 0.2, 1}, {1, 0, 0, 1, 0, 0, 1}, {1, 0, 0, 0, -1, 0, 1})

KEPLER_ROW(time_to_radius, time_to_radius, (in.now, in.mu, in.radius),
           {1, 0.1, 0.2, -0.1, 1.1, 0.2, 1, 1.5}, {1, 0, 0, 0, 1, 0, 1, 0}, {0, 0, 0, 0, 1, 0, 1, 1})
KEPLER_ROW(time_to_periapsis, time_to_periapsis, (in.now, in.mu),
           {1, 0.1, 0.2, -0.1, 1.1, 0.2, 1}, {1, 0, 0, 0, 1, 0, -1})
KEPLER_ROW(lambert, lambert, (in.from, in.to, in.mu, in.flight, in.normal, in.revolutions),
           {1, 0.1, 0.2, -0.3, 1.5, 0.1, 1, 30, 0, 0, 1, -2}, {1, 0, 0, 0, 1, 0, 1, 3, 0, 0, 1, 1},
           {1, 0, 0, 1, 0, 0, 1, 3, 0, 0, 1, 0}, {1, 0, 0, -1, 0, 0, 1, 3, 1, 0, 0, 0},
           {1, 0, 0, 0, 1, 0, 1, 0, 0, 0, 1, 0}, {1, 0, 0, 0, 1, 0, 1, 30, 0, 0, 1, 0.5})
KEPLER_ROW(lambert_least_time, lambert_least_time, (in.from, in.to, in.mu, in.normal, in.revolutions),
           {1, 0.1, 0.2, -0.3, 1.5, 0.1, 1, 0, 0, -1, 1}, {0, 0, 0, 0, 1, 0, 1, 0, 0, 1, 1},
           {1, 0, 0, 0, 1, 0, 0, 0, 0, 1, 1}, {1, 0, 0, 0, 1, 0, 1, 0, 0, 0, 1})

KEPLER_ROW(radial_velocity, radial_velocity, (in.by_periapsis, in.K, in.dt),
           {7, 1, 0.25, 2, 3, 4}, {0, 0, 0, 0, 1, 1}, {1, 0, 1, 0, 1, 1})
KEPLER_ROW(conjunction_radial_velocity, radial_velocity, (in.by_conjunction, in.K, in.dt),
           {7, 1, 0.1, 0.2, 3, 4}, {1, 0, 0.8, 0.8, 1, 1})
KEPLER_ROW(radial_velocity_gradient, radial_velocity_gradient, (in.by_periapsis, in.K, in.dt),
           {7, 1, 0.25, 2, 3, 4}, {1, 0, -1, 0, 1, 1})
KEPLER_ROW(conjunction_radial_velocity_gradient, radial_velocity_gradient,
           (in.by_conjunction, in.K, in.dt), {7, 1, 0.5, -0.25, 3, 4}, {-1, 0, 0, 0, 1, 1})
KEPLER_ROW(sky_position, sky_position, (in.by_periapsis, in.K, in.tilt, in.node, in.dt),
           {7, 1, 0.25, 2, 3, 4, 5, 6}, {1, 0, 1, 0, 1, 1, 1, 1})
KEPLER_ROW(conjunction_sky_position, sky_position,
           (in.by_conjunction, in.K, in.tilt, in.node, in.dt),
           {7, 1, 0.1, 0.2, 3, 4, 5, 6}, {1, 0, 1, 0, 1, 1, 1, 1})
KEPLER_ROW(by_periapsis, by_periapsis, (in.by_conjunction), {2, 1, 0.1, 0.2}, {1, 0, 0.8, 0.8})
KEPLER_ROW(by_conjunction, by_conjunction, (in.by_periapsis), {2, 1, 0.1, 0.2}, {1, 0, -1, 0})

// clang-format on
