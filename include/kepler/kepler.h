/* kepler-cordic from C99, for double. Link kepler::c; docs/c.md tells how.

       kepler_angle E = kepler_eccentric_anomaly(M, e);
       ptrdiff_t bad = kepler_eccentric_anomaly_n(n, M, 1, &e, 0, E, NULL, sin_E);

   Each call has the domain, the bound and the bits of its namesake in C++. Bad input gives NaN.

   A call that ends in _n takes n elements. After each input stands its increment, in elements: 0 is
   one value for all, and as in BLAS a negative one reads the array from its end. Outputs are
   contiguous, and NULL is one not wanted. An output may be the very array of an input. The call
   returns the count of invalid elements, or one of the refusals below.

   A call that ends in _strided works on your own structs, where they lie. It has the operands of
   the _n form in order, with one column for each double of a struct, and returns the same. */
#ifndef KEPLER_CORDIC_KEPLER_H
#define KEPLER_CORDIC_KEPLER_H

/* NOLINTBEGIN(modernize-*) */

#include <kepler/version.hpp>

#include <stddef.h>

#ifndef KEPLER_EXPORT
#define KEPLER_EXPORT
#endif

/* The refusals, after which nothing was written. */
#define KEPLER_NEGATIVE_LENGTH (-1)
#define KEPLER_NULL_INPUT (-2)
#define KEPLER_OUTPUT_OVERLAPS_INPUT (-3)
#define KEPLER_OUTPUTS_OVERLAP (-4)

#ifdef __cplusplus
extern "C" {
#endif

/* <kepler/types.hpp> says what their fields mean. */

typedef struct kepler_angle {
    double angle, cos, sin;
} kepler_angle;

typedef struct kepler_hyperbolic_angle {
    double angle, cosh, sinh;
} kepler_hyperbolic_angle;

typedef struct kepler_partials {
    double by_mean, by_eccentricity;
} kepler_partials;

typedef struct kepler_conic {
    double periapsis, eccentricity, mu;
} kepler_conic;

typedef struct kepler_state {
    double x, y, vx, vy;
} kepler_state;

typedef struct kepler_vector3 {
    double x, y, z;
} kepler_vector3;

typedef struct kepler_cartesian {
    double x, y, z, vx, vy, vz;
} kepler_cartesian;

typedef struct kepler_transition {
    kepler_cartesian state;
    double matrix[6][6];
} kepler_transition;

typedef struct kepler_transfer {
    kepler_cartesian departure, arrival;
} kepler_transfer;

typedef struct kepler_crossings {
    double inward, outward;
} kepler_crossings;

typedef struct kepler_cometary_elements {
    double periapsis, eccentricity, inclination, ascending_node, argument_of_periapsis,
        time_since_periapsis;
} kepler_cometary_elements;

typedef struct kepler_keplerian_elements {
    double semi_major_axis, eccentricity, inclination, ascending_node, argument_of_periapsis,
        mean_anomaly;
} kepler_keplerian_elements;

typedef struct kepler_classical_elements {
    double semi_latus_rectum, eccentricity, inclination, ascending_node, argument_of_periapsis,
        true_anomaly;
} kepler_classical_elements;

typedef struct kepler_modified_equinoctial_elements {
    double semi_latus_rectum, e_cos, e_sin, tilt_cos, tilt_sin, true_longitude;
} kepler_modified_equinoctial_elements;

typedef struct kepler_orbit_by_periapsis {
    double period, periapsis_time, eccentricity, argument_of_periapsis;
} kepler_orbit_by_periapsis;

typedef struct kepler_orbit_by_conjunction {
    double period, conjunction_time, e_cos, e_sin;
} kepler_orbit_by_conjunction;

typedef struct kepler_velocity_gradient {
    double value, by[5];
} kepler_velocity_gradient;

typedef struct kepler_sky_offset {
    double north, east, away;
} kepler_sky_offset;

/* Element i of a column is i * stride bytes past the first. An input with a stride of 0 is one
   value for all, and an output whose first is NULL is not wanted. */

typedef struct kepler_input {
    const double* first;
    ptrdiff_t stride;
} kepler_input;

typedef struct kepler_output {
    double* first;
    ptrdiff_t stride;
} kepler_output;

/* A sentence for what an array call returned. It lives as long as the program. */
KEPLER_EXPORT const char* kepler_message(ptrdiff_t returned);

/* Solves E - e sin E = M, for 0 <= e <= 1. */
KEPLER_EXPORT kepler_angle kepler_eccentric_anomaly(double M, double e);
KEPLER_EXPORT ptrdiff_t kepler_eccentric_anomaly_n(ptrdiff_t n, const double* M, ptrdiff_t inc_M,
                                                   const double* e, ptrdiff_t inc_e, double* E,
                                                   double* cos_E, double* sin_E);
KEPLER_EXPORT ptrdiff_t kepler_eccentric_anomaly_strided(ptrdiff_t n, const kepler_input in[2],
                                                         const kepler_output out[3]);

/* Solves e sinh H - H = M, for e >= 1. */
KEPLER_EXPORT kepler_hyperbolic_angle kepler_hyperbolic_anomaly(double M, double e);
KEPLER_EXPORT ptrdiff_t kepler_hyperbolic_anomaly_n(ptrdiff_t n, const double* M, ptrdiff_t inc_M,
                                                    const double* e, ptrdiff_t inc_e, double* H,
                                                    double* cosh_H, double* sinh_H);
KEPLER_EXPORT ptrdiff_t kepler_hyperbolic_anomaly_strided(ptrdiff_t n, const kepler_input in[2],
                                                          const kepler_output out[3]);

/* The double nearest to the root of E - e sin E = M. */
KEPLER_EXPORT double kepler_cr_eccentric_anomaly(double M, double e);
KEPLER_EXPORT ptrdiff_t kepler_cr_eccentric_anomaly_n(ptrdiff_t n, const double* M, ptrdiff_t inc_M,
                                                      const double* e, ptrdiff_t inc_e, double* E);
KEPLER_EXPORT ptrdiff_t kepler_cr_eccentric_anomaly_strided(ptrdiff_t n, const kepler_input in[2],
                                                            const kepler_output out[1]);

/* The double nearest to the root of e sinh H - H = M. */
KEPLER_EXPORT double kepler_cr_hyperbolic_anomaly(double M, double e);
KEPLER_EXPORT ptrdiff_t kepler_cr_hyperbolic_anomaly_n(ptrdiff_t n, const double* M,
                                                       ptrdiff_t inc_M, const double* e,
                                                       ptrdiff_t inc_e, double* H);
KEPLER_EXPORT ptrdiff_t kepler_cr_hyperbolic_anomaly_strided(ptrdiff_t n, const kepler_input in[2],
                                                             const kepler_output out[1]);

/* Solves D + D^3 / 3 = M. */
KEPLER_EXPORT double kepler_parabolic_anomaly(double M);
KEPLER_EXPORT ptrdiff_t kepler_parabolic_anomaly_n(ptrdiff_t n, const double* M, ptrdiff_t inc_M,
                                                   double* D);
KEPLER_EXPORT ptrdiff_t kepler_parabolic_anomaly_strided(ptrdiff_t n, const kepler_input in[1],
                                                         const kepler_output out[1]);

/* The true anomaly, for e >= 0. */
KEPLER_EXPORT kepler_angle kepler_true_anomaly(double M, double e);
KEPLER_EXPORT ptrdiff_t kepler_true_anomaly_n(ptrdiff_t n, const double* M, ptrdiff_t inc_M,
                                              const double* e, ptrdiff_t inc_e, double* f,
                                              double* cos_f, double* sin_f);
KEPLER_EXPORT ptrdiff_t kepler_true_anomaly_strided(ptrdiff_t n, const kepler_input in[2],
                                                    const kepler_output out[3]);

/* The state in the orbit's plane, at a time after periapsis. */
KEPLER_EXPORT kepler_state kepler_state_at(kepler_conic orbit, double t);
KEPLER_EXPORT ptrdiff_t kepler_state_at_n(ptrdiff_t n, const kepler_conic* orbit,
                                          ptrdiff_t inc_orbit, const double* t, ptrdiff_t inc_t,
                                          double* x, double* y, double* vx, double* vy);
KEPLER_EXPORT ptrdiff_t kepler_state_at_strided(ptrdiff_t n, const kepler_input in[4],
                                                const kepler_output out[4]);

/* Solves F + h cos F - k sin F = lambda, for h^2 + k^2 <= 1. */
KEPLER_EXPORT kepler_angle kepler_eccentric_longitude(double lambda, double h, double k);
KEPLER_EXPORT ptrdiff_t kepler_eccentric_longitude_n(ptrdiff_t n, const double* lambda,
                                                     ptrdiff_t inc_lambda, const double* h,
                                                     ptrdiff_t inc_h, const double* k,
                                                     ptrdiff_t inc_k, double* F, double* cos_F,
                                                     double* sin_F);
KEPLER_EXPORT ptrdiff_t kepler_eccentric_longitude_strided(ptrdiff_t n, const kepler_input in[3],
                                                           const kepler_output out[3]);

/* One anomaly from another. */
KEPLER_EXPORT double kepler_mean_from_eccentric(double E, double e);
KEPLER_EXPORT ptrdiff_t kepler_mean_from_eccentric_n(ptrdiff_t n, const double* E, ptrdiff_t inc_E,
                                                     const double* e, ptrdiff_t inc_e, double* M);
KEPLER_EXPORT ptrdiff_t kepler_mean_from_eccentric_strided(ptrdiff_t n, const kepler_input in[2],
                                                           const kepler_output out[1]);
KEPLER_EXPORT double kepler_mean_from_hyperbolic(double H, double e);
KEPLER_EXPORT ptrdiff_t kepler_mean_from_hyperbolic_n(ptrdiff_t n, const double* H, ptrdiff_t inc_H,
                                                      const double* e, ptrdiff_t inc_e, double* M);
KEPLER_EXPORT ptrdiff_t kepler_mean_from_hyperbolic_strided(ptrdiff_t n, const kepler_input in[2],
                                                            const kepler_output out[1]);
KEPLER_EXPORT double kepler_mean_from_true(double f, double e);
KEPLER_EXPORT ptrdiff_t kepler_mean_from_true_n(ptrdiff_t n, const double* f, ptrdiff_t inc_f,
                                                const double* e, ptrdiff_t inc_e, double* M);
KEPLER_EXPORT ptrdiff_t kepler_mean_from_true_strided(ptrdiff_t n, const kepler_input in[2],
                                                      const kepler_output out[1]);
KEPLER_EXPORT double kepler_true_from_eccentric(double E, double e);
KEPLER_EXPORT ptrdiff_t kepler_true_from_eccentric_n(ptrdiff_t n, const double* E, ptrdiff_t inc_E,
                                                     const double* e, ptrdiff_t inc_e, double* f);
KEPLER_EXPORT ptrdiff_t kepler_true_from_eccentric_strided(ptrdiff_t n, const kepler_input in[2],
                                                           const kepler_output out[1]);
KEPLER_EXPORT double kepler_true_from_hyperbolic(double H, double e);
KEPLER_EXPORT ptrdiff_t kepler_true_from_hyperbolic_n(ptrdiff_t n, const double* H, ptrdiff_t inc_H,
                                                      const double* e, ptrdiff_t inc_e, double* f);
KEPLER_EXPORT ptrdiff_t kepler_true_from_hyperbolic_strided(ptrdiff_t n, const kepler_input in[2],
                                                            const kepler_output out[1]);
KEPLER_EXPORT double kepler_eccentric_from_true(double f, double e);
KEPLER_EXPORT ptrdiff_t kepler_eccentric_from_true_n(ptrdiff_t n, const double* f, ptrdiff_t inc_f,
                                                     const double* e, ptrdiff_t inc_e, double* E);
KEPLER_EXPORT ptrdiff_t kepler_eccentric_from_true_strided(ptrdiff_t n, const kepler_input in[2],
                                                           const kepler_output out[1]);
KEPLER_EXPORT double kepler_hyperbolic_from_true(double f, double e);
KEPLER_EXPORT ptrdiff_t kepler_hyperbolic_from_true_n(ptrdiff_t n, const double* f, ptrdiff_t inc_f,
                                                      const double* e, ptrdiff_t inc_e, double* H);
KEPLER_EXPORT ptrdiff_t kepler_hyperbolic_from_true_strided(ptrdiff_t n, const kepler_input in[2],
                                                            const kepler_output out[1]);

/* The derivatives by M and by e, at a solution. */
KEPLER_EXPORT kepler_partials kepler_eccentric_anomaly_partials(kepler_angle E, double e);
KEPLER_EXPORT ptrdiff_t kepler_eccentric_anomaly_partials_n(
    ptrdiff_t n, const double* cos_E, ptrdiff_t inc_cos_E, const double* sin_E, ptrdiff_t inc_sin_E,
    const double* e, ptrdiff_t inc_e, double* by_mean, double* by_eccentricity);
KEPLER_EXPORT ptrdiff_t kepler_eccentric_anomaly_partials_strided(ptrdiff_t n,
                                                                  const kepler_input in[3],
                                                                  const kepler_output out[2]);
KEPLER_EXPORT kepler_partials kepler_hyperbolic_anomaly_partials(kepler_hyperbolic_angle H,
                                                                 double e);
KEPLER_EXPORT ptrdiff_t kepler_hyperbolic_anomaly_partials_n(ptrdiff_t n, const double* cosh_H,
                                                             ptrdiff_t inc_cosh_H,
                                                             const double* sinh_H,
                                                             ptrdiff_t inc_sinh_H, const double* e,
                                                             ptrdiff_t inc_e, double* by_mean,
                                                             double* by_eccentricity);
KEPLER_EXPORT ptrdiff_t kepler_hyperbolic_anomaly_partials_strided(ptrdiff_t n,
                                                                   const kepler_input in[3],
                                                                   const kepler_output out[2]);
KEPLER_EXPORT kepler_partials kepler_true_anomaly_partials(kepler_angle f, double e);
KEPLER_EXPORT ptrdiff_t kepler_true_anomaly_partials_n(ptrdiff_t n, const double* cos_f,
                                                       ptrdiff_t inc_cos_f, const double* sin_f,
                                                       ptrdiff_t inc_sin_f, const double* e,
                                                       ptrdiff_t inc_e, double* by_mean,
                                                       double* by_eccentricity);
KEPLER_EXPORT ptrdiff_t kepler_true_anomaly_partials_strided(ptrdiff_t n, const kepler_input in[3],
                                                             const kepler_output out[2]);

/* The state after dt, on any conic; and with it the state transition matrix. */
KEPLER_EXPORT kepler_cartesian kepler_propagate(kepler_cartesian now, double mu, double dt);
KEPLER_EXPORT ptrdiff_t kepler_propagate_n(ptrdiff_t n, const kepler_cartesian* now,
                                           ptrdiff_t inc_now, const double* mu, ptrdiff_t inc_mu,
                                           const double* dt, ptrdiff_t inc_dt,
                                           kepler_cartesian* later);
KEPLER_EXPORT ptrdiff_t kepler_propagate_strided(ptrdiff_t n, const kepler_input in[8],
                                                 const kepler_output out[6]);
KEPLER_EXPORT kepler_transition kepler_propagate_with_transition(kepler_cartesian now, double mu,
                                                                 double dt);
KEPLER_EXPORT ptrdiff_t kepler_propagate_with_transition_n(ptrdiff_t n, const kepler_cartesian* now,
                                                           ptrdiff_t inc_now, const double* mu,
                                                           ptrdiff_t inc_mu, const double* dt,
                                                           ptrdiff_t inc_dt,
                                                           kepler_transition* later);
KEPLER_EXPORT ptrdiff_t kepler_propagate_with_transition_strided(ptrdiff_t n,
                                                                 const kepler_input in[8],
                                                                 const kepler_output out[42]);

/* The state dt after the elements' epoch. C has no overloads, so each kind has its name. */
KEPLER_EXPORT kepler_cartesian kepler_to_cartesian(kepler_cometary_elements orbit, double mu,
                                                   double dt);
KEPLER_EXPORT ptrdiff_t kepler_to_cartesian_n(ptrdiff_t n, const kepler_cometary_elements* orbit,
                                              ptrdiff_t inc_orbit, const double* mu,
                                              ptrdiff_t inc_mu, const double* dt, ptrdiff_t inc_dt,
                                              kepler_cartesian* later);
KEPLER_EXPORT ptrdiff_t kepler_to_cartesian_strided(ptrdiff_t n, const kepler_input in[8],
                                                    const kepler_output out[6]);
KEPLER_EXPORT kepler_cartesian kepler_keplerian_to_cartesian(kepler_keplerian_elements orbit,
                                                             double mu, double dt);
KEPLER_EXPORT ptrdiff_t kepler_keplerian_to_cartesian_n(ptrdiff_t n,
                                                        const kepler_keplerian_elements* orbit,
                                                        ptrdiff_t inc_orbit, const double* mu,
                                                        ptrdiff_t inc_mu, const double* dt,
                                                        ptrdiff_t inc_dt, kepler_cartesian* later);
KEPLER_EXPORT ptrdiff_t kepler_keplerian_to_cartesian_strided(ptrdiff_t n, const kepler_input in[8],
                                                              const kepler_output out[6]);
KEPLER_EXPORT kepler_cartesian kepler_classical_to_cartesian(kepler_classical_elements orbit,
                                                             double mu, double dt);
KEPLER_EXPORT ptrdiff_t kepler_classical_to_cartesian_n(ptrdiff_t n,
                                                        const kepler_classical_elements* orbit,
                                                        ptrdiff_t inc_orbit, const double* mu,
                                                        ptrdiff_t inc_mu, const double* dt,
                                                        ptrdiff_t inc_dt, kepler_cartesian* later);
KEPLER_EXPORT ptrdiff_t kepler_classical_to_cartesian_strided(ptrdiff_t n, const kepler_input in[8],
                                                              const kepler_output out[6]);
KEPLER_EXPORT kepler_cartesian kepler_modified_equinoctial_to_cartesian(
    kepler_modified_equinoctial_elements orbit, double mu, double dt);
KEPLER_EXPORT ptrdiff_t kepler_modified_equinoctial_to_cartesian_n(
    ptrdiff_t n, const kepler_modified_equinoctial_elements* orbit, ptrdiff_t inc_orbit,
    const double* mu, ptrdiff_t inc_mu, const double* dt, ptrdiff_t inc_dt,
    kepler_cartesian* later);
KEPLER_EXPORT ptrdiff_t kepler_modified_equinoctial_to_cartesian_strided(
    ptrdiff_t n, const kepler_input in[8], const kepler_output out[6]);

/* The elements of a state. */
KEPLER_EXPORT kepler_cometary_elements kepler_to_cometary(kepler_cartesian now, double mu);
KEPLER_EXPORT ptrdiff_t kepler_to_cometary_n(ptrdiff_t n, const kepler_cartesian* now,
                                             ptrdiff_t inc_now, const double* mu, ptrdiff_t inc_mu,
                                             kepler_cometary_elements* orbit);
KEPLER_EXPORT ptrdiff_t kepler_to_cometary_strided(ptrdiff_t n, const kepler_input in[7],
                                                   const kepler_output out[6]);
KEPLER_EXPORT kepler_keplerian_elements kepler_to_keplerian(kepler_cartesian now, double mu);
KEPLER_EXPORT ptrdiff_t kepler_to_keplerian_n(ptrdiff_t n, const kepler_cartesian* now,
                                              ptrdiff_t inc_now, const double* mu, ptrdiff_t inc_mu,
                                              kepler_keplerian_elements* orbit);
KEPLER_EXPORT ptrdiff_t kepler_to_keplerian_strided(ptrdiff_t n, const kepler_input in[7],
                                                    const kepler_output out[6]);
KEPLER_EXPORT kepler_classical_elements kepler_to_classical(kepler_cartesian now, double mu);
KEPLER_EXPORT ptrdiff_t kepler_to_classical_n(ptrdiff_t n, const kepler_cartesian* now,
                                              ptrdiff_t inc_now, const double* mu, ptrdiff_t inc_mu,
                                              kepler_classical_elements* orbit);
KEPLER_EXPORT ptrdiff_t kepler_to_classical_strided(ptrdiff_t n, const kepler_input in[7],
                                                    const kepler_output out[6]);
KEPLER_EXPORT kepler_modified_equinoctial_elements
kepler_to_modified_equinoctial(kepler_cartesian now, double mu);
KEPLER_EXPORT ptrdiff_t kepler_to_modified_equinoctial_n(
    ptrdiff_t n, const kepler_cartesian* now, ptrdiff_t inc_now, const double* mu, ptrdiff_t inc_mu,
    kepler_modified_equinoctial_elements* orbit);
KEPLER_EXPORT ptrdiff_t kepler_to_modified_equinoctial_strided(ptrdiff_t n,
                                                               const kepler_input in[7],
                                                               const kepler_output out[6]);

/* When the true anomaly is f. */
KEPLER_EXPORT double kepler_time_since_periapsis(kepler_conic orbit, double f);
KEPLER_EXPORT ptrdiff_t kepler_time_since_periapsis_n(ptrdiff_t n, const kepler_conic* orbit,
                                                      ptrdiff_t inc_orbit, const double* f,
                                                      ptrdiff_t inc_f, double* t);
KEPLER_EXPORT ptrdiff_t kepler_time_since_periapsis_strided(ptrdiff_t n, const kepler_input in[4],
                                                            const kepler_output out[1]);

/* The times until the distance next falls, and next rises, through a radius; or infinity. */
KEPLER_EXPORT kepler_crossings kepler_time_to_radius(kepler_cartesian now, double mu,
                                                     double radius);
KEPLER_EXPORT ptrdiff_t kepler_time_to_radius_n(ptrdiff_t n, const kepler_cartesian* now,
                                                ptrdiff_t inc_now, const double* mu,
                                                ptrdiff_t inc_mu, const double* radius,
                                                ptrdiff_t inc_radius, double* inward,
                                                double* outward);
KEPLER_EXPORT ptrdiff_t kepler_time_to_radius_strided(ptrdiff_t n, const kepler_input in[8],
                                                      const kepler_output out[2]);

/* The time until the next periapsis, or infinity. */
KEPLER_EXPORT double kepler_time_to_periapsis(kepler_cartesian now, double mu);
KEPLER_EXPORT ptrdiff_t kepler_time_to_periapsis_n(ptrdiff_t n, const kepler_cartesian* now,
                                                   ptrdiff_t inc_now, const double* mu,
                                                   ptrdiff_t inc_mu, double* dt);
KEPLER_EXPORT ptrdiff_t kepler_time_to_periapsis_strided(ptrdiff_t n, const kepler_input in[7],
                                                         const kepler_output out[1]);

/* Lambert's problem. For a prograde transfer without revolutions, pass {0, 0, 1} and 0. */
KEPLER_EXPORT kepler_transfer kepler_lambert(kepler_vector3 from, kepler_vector3 to, double mu,
                                             double dt, kepler_vector3 normal, double revolutions);
KEPLER_EXPORT ptrdiff_t kepler_lambert_n(ptrdiff_t n, const kepler_vector3* from,
                                         ptrdiff_t inc_from, const kepler_vector3* to,
                                         ptrdiff_t inc_to, const double* mu, ptrdiff_t inc_mu,
                                         const double* dt, ptrdiff_t inc_dt,
                                         const kepler_vector3* normal, ptrdiff_t inc_normal,
                                         const double* revolutions, ptrdiff_t inc_revolutions,
                                         kepler_transfer* transfers);
KEPLER_EXPORT ptrdiff_t kepler_lambert_strided(ptrdiff_t n, const kepler_input in[12],
                                               const kepler_output out[12]);

/* The least dt for which that has a solution. */
KEPLER_EXPORT double kepler_lambert_least_time(kepler_vector3 from, kepler_vector3 to, double mu,
                                               kepler_vector3 normal, double revolutions);
KEPLER_EXPORT ptrdiff_t kepler_lambert_least_time_n(ptrdiff_t n, const kepler_vector3* from,
                                                    ptrdiff_t inc_from, const kepler_vector3* to,
                                                    ptrdiff_t inc_to, const double* mu,
                                                    ptrdiff_t inc_mu, const kepler_vector3* normal,
                                                    ptrdiff_t inc_normal, const double* revolutions,
                                                    ptrdiff_t inc_revolutions, double* dt);
KEPLER_EXPORT ptrdiff_t kepler_lambert_least_time_strided(ptrdiff_t n, const kepler_input in[11],
                                                          const kepler_output out[1]);

/* What is observed at a time t, for 0 <= e < 1. */
KEPLER_EXPORT double kepler_radial_velocity(kepler_orbit_by_periapsis orbit, double K, double t);
KEPLER_EXPORT ptrdiff_t kepler_radial_velocity_n(ptrdiff_t n,
                                                 const kepler_orbit_by_periapsis* orbit,
                                                 ptrdiff_t inc_orbit, const double* K,
                                                 ptrdiff_t inc_K, const double* t, ptrdiff_t inc_t,
                                                 double* v);
KEPLER_EXPORT ptrdiff_t kepler_radial_velocity_strided(ptrdiff_t n, const kepler_input in[6],
                                                       const kepler_output out[1]);
KEPLER_EXPORT kepler_velocity_gradient
kepler_radial_velocity_gradient(kepler_orbit_by_periapsis orbit, double K, double t);
KEPLER_EXPORT ptrdiff_t kepler_radial_velocity_gradient_n(
    ptrdiff_t n, const kepler_orbit_by_periapsis* orbit, ptrdiff_t inc_orbit, const double* K,
    ptrdiff_t inc_K, const double* t, ptrdiff_t inc_t, kepler_velocity_gradient* v);
KEPLER_EXPORT ptrdiff_t kepler_radial_velocity_gradient_strided(ptrdiff_t n,
                                                                const kepler_input in[6],
                                                                const kepler_output out[6]);
KEPLER_EXPORT kepler_sky_offset kepler_sky_position(kepler_orbit_by_periapsis orbit, double a,
                                                    double inclination, double node, double t);
KEPLER_EXPORT ptrdiff_t kepler_sky_position_n(ptrdiff_t n, const kepler_orbit_by_periapsis* orbit,
                                              ptrdiff_t inc_orbit, const double* a, ptrdiff_t inc_a,
                                              const double* inclination, ptrdiff_t inc_inclination,
                                              const double* node, ptrdiff_t inc_node,
                                              const double* t, ptrdiff_t inc_t, double* north,
                                              double* east, double* away);
KEPLER_EXPORT ptrdiff_t kepler_sky_position_strided(ptrdiff_t n, const kepler_input in[8],
                                                    const kepler_output out[3]);

/* The same three, for an orbit by its conjunction. */
KEPLER_EXPORT double kepler_conjunction_radial_velocity(kepler_orbit_by_conjunction orbit, double K,
                                                        double t);
KEPLER_EXPORT ptrdiff_t kepler_conjunction_radial_velocity_n(
    ptrdiff_t n, const kepler_orbit_by_conjunction* orbit, ptrdiff_t inc_orbit, const double* K,
    ptrdiff_t inc_K, const double* t, ptrdiff_t inc_t, double* v);
KEPLER_EXPORT ptrdiff_t kepler_conjunction_radial_velocity_strided(ptrdiff_t n,
                                                                   const kepler_input in[6],
                                                                   const kepler_output out[1]);
KEPLER_EXPORT kepler_velocity_gradient
kepler_conjunction_radial_velocity_gradient(kepler_orbit_by_conjunction orbit, double K, double t);
KEPLER_EXPORT ptrdiff_t kepler_conjunction_radial_velocity_gradient_n(
    ptrdiff_t n, const kepler_orbit_by_conjunction* orbit, ptrdiff_t inc_orbit, const double* K,
    ptrdiff_t inc_K, const double* t, ptrdiff_t inc_t, kepler_velocity_gradient* v);
KEPLER_EXPORT ptrdiff_t kepler_conjunction_radial_velocity_gradient_strided(
    ptrdiff_t n, const kepler_input in[6], const kepler_output out[6]);
KEPLER_EXPORT kepler_sky_offset kepler_conjunction_sky_position(kepler_orbit_by_conjunction orbit,
                                                                double a, double inclination,
                                                                double node, double t);
KEPLER_EXPORT ptrdiff_t kepler_conjunction_sky_position_n(
    ptrdiff_t n, const kepler_orbit_by_conjunction* orbit, ptrdiff_t inc_orbit, const double* a,
    ptrdiff_t inc_a, const double* inclination, ptrdiff_t inc_inclination, const double* node,
    ptrdiff_t inc_node, const double* t, ptrdiff_t inc_t, double* north, double* east,
    double* away);
KEPLER_EXPORT ptrdiff_t kepler_conjunction_sky_position_strided(ptrdiff_t n,
                                                                const kepler_input in[8],
                                                                const kepler_output out[3]);

/* Each kind of orbit as the other. */
KEPLER_EXPORT kepler_orbit_by_periapsis kepler_by_periapsis(kepler_orbit_by_conjunction orbit);
KEPLER_EXPORT ptrdiff_t kepler_by_periapsis_n(ptrdiff_t n, const kepler_orbit_by_conjunction* orbit,
                                              ptrdiff_t inc_orbit, kepler_orbit_by_periapsis* same);
KEPLER_EXPORT ptrdiff_t kepler_by_periapsis_strided(ptrdiff_t n, const kepler_input in[4],
                                                    const kepler_output out[4]);
KEPLER_EXPORT kepler_orbit_by_conjunction kepler_by_conjunction(kepler_orbit_by_periapsis orbit);
KEPLER_EXPORT ptrdiff_t kepler_by_conjunction_n(ptrdiff_t n, const kepler_orbit_by_periapsis* orbit,
                                                ptrdiff_t inc_orbit,
                                                kepler_orbit_by_conjunction* same);
KEPLER_EXPORT ptrdiff_t kepler_by_conjunction_strided(ptrdiff_t n, const kepler_input in[4],
                                                      const kepler_output out[4]);

#ifdef __cplusplus
}
#endif

/* NOLINTEND(modernize-*) */

#endif
