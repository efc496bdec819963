// Every call that does not throw, in a program without exceptions or RTTI. CI reads its object's
// symbols, runs it, and links it for a Cortex-M. Each root is checked by the way back to M.
#include <kepler/batch.hpp>
#include <kepler/kepler.hpp>

#include <cstdint>

int main(int argc, char** /*argv*/) {
    namespace cordic = kepler::cordic;
    const double M = argc;
    const double e = M / 2;
    const double open = M * 2;
    const auto E = kepler::eccentric_anomaly(M, e);
    const auto H = kepler::hyperbolic_anomaly(M, open);
    const auto f = kepler::true_anomaly(M, e);
    const double D = kepler::parabolic_anomaly(M);
    const auto fixed =
        cordic::shift_add(cordic::to_fixed<std::int64_t>(M), cordic::to_fixed<std::int64_t>(e));

    // With q = 1/2 and mu = 1, a = 1 and M = t.
    const kepler::conic<double> orbit{0.5, e, 1};
    const double means[] = {M};
    double angle[1]{};
    double x[1]{};
    kepler::batch::eccentric_anomaly(means, e, {.angle = angle});
    kepler::batch::state_at(orbit, means, {.x = x});

    const auto start =
        kepler::to_cartesian(kepler::keplerian_elements<double>{1, e, 0, 0, 0, 0}, 1);
    const auto propagated = kepler::propagate_with_transition(start, 1, M).state;

    const kepler::orbit_by_periapsis<double> planet{6.283185307179586, 0, e, 0};

    const auto there = kepler::make_vector3(propagated);
    const auto way = kepler::lambert(kepler::make_vector3(start), there, 1, M);

    const double residuals[] = {
        kepler::mean_from_eccentric(E.angle, e) - M,
        kepler::mean_from_hyperbolic(H.angle, open) - M,
        kepler::mean_from_true(f.angle, e) - M,
        kepler::cr_eccentric_anomaly(M, e) - E.angle,
        kepler::cr_hyperbolic_anomaly(M, open) - H.angle,
        D + D * D * D / 3 - M,
        kepler::state_at(orbit, M).x - (E.cos - e),
        kepler::eccentric_anomaly_partials(E, e).by_mean * (1 - e * E.cos) - 1,
        kepler::hyperbolic_anomaly_partials(H, open).by_mean * (open * H.cosh - 1) - 1,
        kepler::true_anomaly_partials(f, e).by_eccentricity * (1 - e * e) - (2 + e * f.cos) * f.sin,
        cordic::two_sided(M, e).angle - E.angle,
        cordic::newton_hybrid(M, e).angle - E.angle,
        cordic::arctan_radix(M, e).angle - E.angle,
        cordic::hyperbolic::halley_hybrid(M, open).angle - H.angle,
        cordic::from_fixed(fixed.angle) - E.angle,
        kepler::to_cometary(propagated, 1).time_since_periapsis - M,
        kepler::to_classical(propagated, 1).true_anomaly - f.angle,
        kepler::to_cartesian(kepler::to_modified_equinoctial(propagated, 1), 1).x - propagated.x,
        kepler::time_since_periapsis(orbit, f.angle) - M,
        kepler::radial_velocity(planet, 1, M) - (f.cos + e),
        kepler::radial_velocity_gradient(kepler::by_conjunction(planet), 1, M).by[4] - (f.cos + e),
        kepler::sky_position(planet, 1, 0, 0, M).north - (E.cos - e),
        kepler::true_from_eccentric(E.angle, e) - f.angle,
        kepler::hyperbolic_from_true(kepler::true_anomaly(M, open).angle, open) - H.angle,
        kepler::eccentric_longitude(M, 0, e).angle - E.angle,
        way.departure.vy - start.vy,
        kepler::lambert_least_time(kepler::make_vector3(start), there, 1),
        kepler::time_to_radius(start, 1, 1 - e * E.cos).outward - M,
        kepler::time_to_periapsis(propagated, 1) + M - planet.period,
        angle[0] - E.angle,
        x[0] - (E.cos - e)};
    int wrong = 0;
    for (const double residual : residuals) {
        wrong += -1e-14 < residual && residual < 1e-14 ? 0 : 1;
    }
    return wrong;
}
