// The one list of the calls. kepler::compiled, the functions in C and the NumPy ufuncs are made
// from it. A row is
//
//     KEPLER_CALL(name, job, (inputs), (outputs), "units", "docstring")
//
// The inputs and outputs are those of the array call in <kepler/kepler.h>: `number`, or a struct
// without its prefix. The units are those of the ufunc's arguments and results: T is a time, L a
// length, K any unit, 6 a last axis of six fields, and 3 one of a vector. A dash is a result that
// the ufunc leaves out. The docstring's first line gives Python its keywords and their defaults.
// KEPLER_VARIANT is a further call on a job that an earlier row has.
//
// A row stands for the five macros below. An includer defines those that it needs.
// clang-format off

#ifndef KEPLER_SCALAR_JOB
#define KEPLER_SCALAR_JOB(job)
#endif
#ifndef KEPLER_ARRAY_JOB
#define KEPLER_ARRAY_JOB(job)
#endif
#ifndef KEPLER_C_SCALAR
#define KEPLER_C_SCALAR(name, job, inputs)
#endif
#ifndef KEPLER_C_ARRAY
#define KEPLER_C_ARRAY(name, job, inputs, outputs)
#endif
#ifndef KEPLER_UFUNC
#define KEPLER_UFUNC(name, job, units, doc)
#endif

#define KEPLER_JOB(job) KEPLER_SCALAR_JOB(job) KEPLER_ARRAY_JOB(job)
#define KEPLER_C(name, job, inputs, outputs) \
    KEPLER_C_SCALAR(name, job, inputs) KEPLER_C_ARRAY(name, job, inputs, outputs)
#define KEPLER_VARIANT(name, job, inputs, outputs, units, doc) \
    KEPLER_C(name, job, inputs, outputs) KEPLER_UFUNC(name, job, units, doc)
#define KEPLER_CALL(name, job, inputs, outputs, units, doc) \
    KEPLER_JOB(job) KEPLER_VARIANT(name, job, inputs, outputs, units, doc)

KEPLER_CALL(eccentric_anomaly, eccentric_anomaly_job{}, (number, number), (number, number, number),
    "rad 1 -> rad 1 1",
    "E, cos_E, sin_E = eccentric_anomaly(M, e)\n\n"
    "Solves E - e sin E = M. E stays on the revolution of M.\n"
    "Domain: finite M, 0 <= e <= 1.\n"
    "Error: 1 ulp in E, 1 epsilon in its cosine and sine.")

KEPLER_CALL(hyperbolic_anomaly, hyperbolic_anomaly_job{},
    (number, number), (number, number, number),
    "rad 1 -> rad 1 1",
    "H, cosh_H, sinh_H = hyperbolic_anomaly(M, e)\n\n"
    "Solves e sinh H - H = M.\n"
    "Domain: finite M, finite e >= 1.\n"
    "Error: 1 ulp in H, 2 ulp in cosh H and sinh H.")

KEPLER_CALL(cr_eccentric_anomaly, cr_eccentric_anomaly_job{}, (number, number), (number),
    "rad 1 -> rad",
    "E = cr_eccentric_anomaly(M, e)\n\n"
    "The root of E - e sin E = M, correctly rounded, and so the same in every release.\n"
    "Domain: finite M, 0 <= e <= 1.\n"
    "Error: half an ulp.")

KEPLER_CALL(cr_hyperbolic_anomaly, cr_hyperbolic_anomaly_job{}, (number, number), (number),
    "rad 1 -> rad",
    "H = cr_hyperbolic_anomaly(M, e)\n\n"
    "The root of e sinh H - H = M, correctly rounded, and so the same in every release.\n"
    "Domain: finite M, finite e >= 1.\n"
    "Error: half an ulp.")

KEPLER_CALL(parabolic_anomaly, parabolic_job{}, (number), (number),
    "rad -> 1",
    "D = parabolic_anomaly(M)\n\n"
    "Solves D + D^3 / 3 = M, where D = tan(f / 2).\n"
    "Domain: finite M.\n"
    "Error: 2 ulp.")

KEPLER_CALL(true_anomaly, true_anomaly_job{}, (number, number), (number, number, number),
    "rad 1 -> rad 1 1",
    "f, cos_f, sin_f = true_anomaly(M, e)\n\n"
    "The true anomaly on any conic, on the revolution of M. At e = 1, M is Barker's:\n"
    "M = D + D^3 / 3, with D = tan(f / 2).\n"
    "Domain: finite M, finite e >= 0.\n"
    "Error: 6 ulp in f, 4.5 epsilon in its cosine and sine.")

KEPLER_UFUNC(true_cos_sin, true_anomaly_job{},
    "rad 1 -> - 1 1",
    "cos_f, sin_f = true_cos_sin(M, e)\n\n"
    "The last two results of true_anomaly, without the cost of an arctangent.\n"
    "Domain: finite M, finite e >= 0.\n"
    "Error: 4.5 epsilon.")

KEPLER_CALL(state_at, state_job{}, (conic, number), (number, number, number, number),
    "L 1 mu T -> L L L/T L/T",
    "x, y, vx, vy = state_at(q, e, mu, t)\n\n"
    "Position and velocity in the orbit's plane, t after periapsis. x points there.\n"
    "Domain: all finite, q > 0, e >= 0, mu > 0.\n"
    "Error: 8 epsilon r and 8 epsilon v, at some time within 8 epsilon |t| of t.")

KEPLER_CALL(eccentric_longitude, longitude_job{},
    (number, number, number), (number, number, number),
    "rad 1 1 -> rad 1 1",
    "F, cos_F, sin_F = eccentric_longitude(mean_longitude, h, k)\n\n"
    "Solves F + h cos F - k sin F = mean_longitude.\n"
    "Domain: all finite, h^2 + k^2 <= 1.\n"
    "Error: 4 epsilon max(1, |F|), times the condition number where that is over 1.")

KEPLER_CALL(mean_from_eccentric, mean_from_eccentric_job{}, (number, number), (number),
    "rad 1 -> rad",
    "M = mean_from_eccentric(E, e)\n\n"
    "E - e sin E, without cancellation.\n"
    "Domain: finite E, 0 <= e <= 1.\n"
    "Error: 4 ulp.")

KEPLER_CALL(mean_from_hyperbolic, mean_from_hyperbolic_job{}, (number, number), (number),
    "rad 1 -> rad",
    "M = mean_from_hyperbolic(H, e)\n\n"
    "e sinh H - H, without cancellation. It is infinite where it overflows.\n"
    "Domain: finite H, finite e >= 1.\n"
    "Error: 4 ulp.")

KEPLER_CALL(mean_from_true, mean_from_true_job{}, (number, number), (number),
    "rad 1 -> rad",
    "M = mean_from_true(f, e)\n\n"
    "The inverse of true_anomaly.\n"
    "Domain: finite f, finite e >= 0; for e >= 1, short of the asymptotes and |f| <= 2 pi.\n"
    "Error: 8 ulp, times the condition number where that is over 1.")

KEPLER_CALL(true_from_eccentric, true_from_eccentric_job{}, (number, number), (number),
    "rad 1 -> rad",
    "f = true_from_eccentric(E, e)\n\n"
    "tan(f / 2) = sqrt((1 + e) / (1 - e)) tan(E / 2), on the revolution of E.\n"
    "Domain: finite E, 0 <= e <= 1.\n"
    "Error: 4 ulp, times the condition number where that is over 1.")

KEPLER_CALL(eccentric_from_true, eccentric_from_true_job{}, (number, number), (number),
    "rad 1 -> rad",
    "E = eccentric_from_true(f, e)\n\n"
    "tan(E / 2) = sqrt((1 - e) / (1 + e)) tan(f / 2), on the revolution of f.\n"
    "Domain: finite f, 0 <= e < 1.\n"
    "Error: 4 ulp, times the condition number where that is over 1.")

KEPLER_CALL(true_from_hyperbolic, true_from_hyperbolic_job{}, (number, number), (number),
    "rad 1 -> rad",
    "f = true_from_hyperbolic(H, e)\n\n"
    "tan(f / 2) = sqrt((e + 1) / (e - 1)) tanh(H / 2).\n"
    "Domain: finite H, finite e >= 1.\n"
    "Error: 4 ulp, times the condition number where that is over 1.")

KEPLER_CALL(hyperbolic_from_true, hyperbolic_from_true_job{}, (number, number), (number),
    "rad 1 -> rad",
    "H = hyperbolic_from_true(f, e)\n\n"
    "tanh(H / 2) = sqrt((e - 1) / (e + 1)) tan(f / 2).\n"
    "Domain: finite e > 1, f short of the asymptotes, from -2 pi to 2 pi.\n"
    "Error: 4 ulp, times the condition number where that is over 1.")

// Each front end has operands of its own for the partials. scalars.cpp has the scalar ones in C.
#define KEPLER_PARTIALS(name, curve, doc) \
    KEPLER_JOB(partials_job<curve>{}) \
    KEPLER_JOB(partials_with_angle_job<curve>{}) \
    KEPLER_C_ARRAY(name, partials_job<curve>{}, (number, number, number), (number, number)) \
    KEPLER_UFUNC(name, partials_with_angle_job<curve>{}, "rad 1 1 1 -> 1 rad", doc)

KEPLER_PARTIALS(eccentric_anomaly_partials, circle,
    "by_M, by_e = eccentric_anomaly_partials(E, cos_E, sin_E, e)\n\n"
    "The first three arguments are the results of eccentric_anomaly(M, e).\n"
    "dE/dM = 1 / (1 - e cos E), and dE/de = sin E dE/dM.\n"
    "Domain: a solution, 0 <= e <= 1. At M = 0, e = 1 they are infinity and 0.\n"
    "Error: 16 ulp; for dE/de beyond 1 rad from periapsis, 16 epsilon.")

KEPLER_PARTIALS(hyperbolic_anomaly_partials, hyperbola,
    "by_M, by_e = hyperbolic_anomaly_partials(H, cosh_H, sinh_H, e)\n\n"
    "The first three arguments are the results of hyperbolic_anomaly(M, e).\n"
    "dH/dM = 1 / (e cosh H - 1), and dH/de = -sinh H dH/dM.\n"
    "Domain: a solution, finite e >= 1. At M = 0, e = 1 they are infinity and 0.\n"
    "Error: 16 ulp.")

KEPLER_PARTIALS(true_anomaly_partials, any_conic,
    "by_M, by_e = true_anomaly_partials(f, cos_f, sin_f, e)\n\n"
    "The first three arguments are the results of true_anomaly(M, e).\n"
    "df/dM = (1 + e cos f)^2 / |1 - e^2|^1.5, and df/de = (2 + e cos f) sin f / (1 - e^2).\n"
    "Domain: a solution, finite e >= 0. At e = 1 they are (1 + cos f)^2 / 2 and NaN.\n"
    "Error: 32 and 16 ulp; more towards apoapsis and towards an asymptote.")

KEPLER_CALL(propagate, step_job{}, (cartesian, number, number), (cartesian),
    "6 mu T -> 6",
    "later = propagate(state, mu, dt)\n\n"
    "The state (x, y, z, vx, vy, vz) after dt, under r'' = -mu r / |r|^3, on any conic.\n"
    "Domain: all finite, mu > 0, a position that is not zero.\n"
    "Error: 16 epsilon (r + v |dt|) in position; a sixteenth of that for a short step.")

KEPLER_CALL(propagate_with_transition, transition_job{}, (cartesian, number, number), (transition),
    "6 mu T -> 6 6x6",
    "later, matrix = propagate_with_transition(state, mu, dt)\n\n"
    "The result of propagate, and matrix[..., i, j] = d later[i] / d state[j].\n"
    "Domain: that of propagate.\n"
    "Error: in float64, 1e-11 of the norm of each 3 x 3 block, within 1e7 q of the focus.")

KEPLER_CALL(to_cartesian, (cartesian_job{{}, elements_kind::cometary}),
    (cometary_elements, number, number), (cartesian),
    "6 mu T -> 6",
    "state = to_cartesian(cometary, mu, dt)\n\n"
    "The state dt after the epoch of (q, e, inclination, ascending node, argument of\n"
    "periapsis, time since periapsis). Each other kind has a function of its own.\n"
    "Domain: all finite, q > 0, e >= 0, mu > 0.\n"
    "Error: 32 epsilon (r + v |t|) in position, t after periapsis.")

KEPLER_VARIANT(keplerian_to_cartesian, (cartesian_job{{}, elements_kind::keplerian}),
    (keplerian_elements, number, number), (cartesian),
    "6 mu T -> 6",
    "state = keplerian_to_cartesian(keplerian, mu, dt)\n\n"
    "The state dt after the epoch of (a, e, inclination, ascending node, argument of\n"
    "periapsis, M).\n"
    "Domain: all finite, mu > 0, and a > 0 with 0 <= e < 1, or a < 0 with e > 1.\n"
    "Error: that of to_cartesian.")

KEPLER_VARIANT(classical_to_cartesian, (cartesian_job{{}, elements_kind::classical}),
    (classical_elements, number, number), (cartesian),
    "6 mu T -> 6",
    "state = classical_to_cartesian(classical, mu, dt)\n\n"
    "The state dt after the epoch of (p, e, inclination, ascending node, argument of\n"
    "periapsis, true anomaly).\n"
    "Domain: all finite, p > 0, e >= 0, mu > 0, and an f as for mean_from_true.\n"
    "Error: 32 epsilon (r + v |dt|) r / q in position.")

KEPLER_VARIANT(modified_equinoctial_to_cartesian, (cartesian_job{{}, elements_kind::equinoctial}),
    (modified_equinoctial_elements, number, number), (cartesian),
    "6 mu T -> 6",
    "state = modified_equinoctial_to_cartesian(elements, mu, dt)\n\n"
    "The state dt after the epoch of Walker's (p, f, g, h, k, L).\n"
    "Domain: all finite, p > 0, mu > 0, and an L short of the asymptotes.\n"
    "Error: that of classical_to_cartesian.")

KEPLER_CALL(to_cometary, (elements_job{{}, elements_kind::cometary}),
    (cartesian, number), (cometary_elements),
    "6 mu -> 6",
    "cometary = to_cometary(state, mu)\n\n"
    "The inverse of to_cartesian. An angle that is undefined is zero.\n"
    "Domain: that of propagate, and a state that is not radial, or nearly so at escape speed.\n"
    "Error: their state is within 32 epsilon r^2 / q of the input, and 64 sqrt(epsilon) r.")

KEPLER_VARIANT(to_keplerian, (elements_job{{}, elements_kind::keplerian}),
    (cartesian, number), (keplerian_elements),
    "6 mu -> 6",
    "keplerian = to_keplerian(state, mu)\n\n"
    "The inverse of keplerian_to_cartesian. An angle that is undefined is zero.\n"
    "Domain: that of to_cometary, less the exact parabola.\n"
    "Error: twice that of to_cometary.")

KEPLER_VARIANT(to_classical, (elements_job{{}, elements_kind::classical}),
    (cartesian, number), (classical_elements),
    "6 mu -> 6",
    "classical = to_classical(state, mu)\n\n"
    "The inverse of classical_to_cartesian, with f from -pi to pi.\n"
    "Domain: that of to_cometary.\n"
    "Error: that of to_cometary.")

KEPLER_VARIANT(to_modified_equinoctial, (elements_job{{}, elements_kind::equinoctial}),
    (cartesian, number), (modified_equinoctial_elements),
    "6 mu -> 6",
    "elements = to_modified_equinoctial(state, mu)\n\n"
    "The inverse of modified_equinoctial_to_cartesian, with L from 0 to 2 pi.\n"
    "Domain: that of to_cometary, less an orbit that runs backwards in the equator.\n"
    "Error: that of to_cometary.")

KEPLER_CALL(time_since_periapsis, time_job{}, (conic, number), (number),
    "L 1 mu rad -> T",
    "t = time_since_periapsis(q, e, mu, f)\n\n"
    "When the true anomaly is f; on an ellipse, on the revolution of f.\n"
    "Domain: all finite, q > 0, e >= 0, mu > 0, and an f as for mean_from_true.\n"
    "Error: 16 ulp, times the condition number where that is over 1.")

KEPLER_CALL(time_to_radius, radius_job{}, (cartesian, number, number), (number, number),
    "6 mu L -> T T",
    "inward, outward = time_to_radius(state, mu, radius)\n\n"
    "The least dt >= 0 at which the distance falls through the radius, and that at which it\n"
    "rises through it. An event that never comes is at infinity.\n"
    "Domain: that of propagate, and a finite radius > 0.\n"
    "Error: the distance then is within 32 epsilon (r + v dt) of the radius.")

KEPLER_CALL(time_to_periapsis, periapsis_job{}, (cartesian, number), (number),
    "6 mu -> T",
    "dt = time_to_periapsis(state, mu)\n\n"
    "The least dt >= 0 at periapsis: 0 on a circle, and infinity if it never comes.\n"
    "Domain: that of propagate.\n"
    "Error: 32 epsilon (dt + sqrt(r^3 / mu) / min(e, 1)).")

KEPLER_CALL(lambert, lambert_job{}, (vector3, vector3, number, number, vector3, number), (transfer),
    "3 3 mu T 3 1 -> - - - 3 - - - 3",
    "v1, v2 = lambert(r1, r2, mu, dt, normal=(0, 0, 1), revolutions=0)\n\n"
    "The velocities at both ends of the orbit that leads from r1 to r2 in dt, anticlockwise as\n"
    "seen from the tip of normal. A positive count of revolutions picks the\n"
    "longer of two periods, and a negative one the shorter.\n"
    "Domain: all finite, mu > 0, dt > 0 and at least lambert_least_time, r1 != r2, no vector\n"
    "of zero, a whole count, and between opposite points a normal off their line.\n"
    "Error: 8 epsilon (|v| + |dt dv/dt|).")

KEPLER_CALL(lambert_least_time, least_time_job{}, (vector3, vector3, number, vector3, number),
    (number),
    "3 3 mu 3 1 -> T",
    "dt = lambert_least_time(r1, r2, mu, normal=(0, 0, 1), revolutions=0)\n\n"
    "The least dt for which lambert has a solution, which is 0 without revolutions.\n"
    "Domain: that of lambert.\n"
    "Error: 16 ulp.")

// The calls of a fit, for either kind of orbit.
#define KEPLER_FIT_DOMAIN "Domain: all finite, P > 0, 0 <= e < 1.\n"
#define KEPLER_FIT(ROW, prefix, by_conjunction, orbit, fields, w) \
    ROW(prefix##radial_velocity, (observer_job<observable::velocity>{{}, by_conjunction}), \
        (orbit, number, number), (number), \
        "T T 1 " w " K T -> K", \
        "v = radial_velocity(" fields ", K, t)\n\n" \
        "K (cos(w + f) + e cos w), which is positive when the body recedes. w is its own.\n" \
        KEPLER_FIT_DOMAIN "Error: 16 epsilon K, at a time within 4 epsilon P of t.") \
    ROW(prefix##radial_velocity_gradient, \
        (observer_job<observable::gradient>{{}, by_conjunction}), \
        (orbit, number, number), (velocity_gradient), \
        "T T 1 " w " K T -> K K/T K/T K K/" w " 1", \
        "v, *by = radial_velocity_gradient(" fields ", K, t)\n\n" \
        "The radial velocity, and its derivatives by the first five arguments.\n" \
        KEPLER_FIT_DOMAIN "Error: 1e-12 of each derivative's largest size on the orbit.") \
    ROW(prefix##sky_position, (observer_job<observable::sky>{{}, by_conjunction}), \
        (orbit, number, number, number, number), (number, number, number), \
        "T T 1 " w " K rad rad T -> K K K", \
        "north, east, away = sky_position(" fields ", a, inclination, node, t)\n\n" \
        "The position in the units of a. The node counts from north through east.\n" \
        KEPLER_FIT_DOMAIN "Error: 16 epsilon a, at a time within 4 epsilon P of t.")

KEPLER_FIT(KEPLER_CALL, , false, orbit_by_periapsis, "P, periapsis_time, e, w", "rad")
KEPLER_FIT(KEPLER_VARIANT, conjunction_, true, orbit_by_conjunction,
    "P, conjunction_time, e_cos, e_sin", "1")

KEPLER_JOB(observer_job<observable::other_kind>{})
KEPLER_C(by_periapsis, (observer_job<observable::other_kind>{{}, true}),
    (orbit_by_conjunction), (orbit_by_periapsis))
KEPLER_C(by_conjunction, observer_job<observable::other_kind>{},
    (orbit_by_periapsis), (orbit_by_conjunction))

// In Python, these two stand for those.
#define KEPLER_EPOCH(event, other) \
    KEPLER_JOB(observer_job<observable::event##_time>{}) \
    KEPLER_UFUNC(event##_time, observer_job<observable::event##_time>{}, \
        "T T 1 rad -> T", \
        "t = " #event "_time(P, " #other "_time, e, w)\n\n" \
        "The " #event " within half a period. Conjunction is where w + f = pi / 2.\n" \
        KEPLER_FIT_DOMAIN "Error: 4 epsilon P, and the result's rounding.")

KEPLER_EPOCH(conjunction, periapsis)
KEPLER_EPOCH(periapsis, conjunction)

// The headers need these for the derivatives of dual numbers.
KEPLER_SCALAR_JOB(root_kernel_job<circle>{})
KEPLER_SCALAR_JOB(root_kernel_job<parabola>{})
KEPLER_SCALAR_JOB(root_kernel_job<hyperbola>{})
KEPLER_SCALAR_JOB(detailed_step_job{})

// clang-format on
