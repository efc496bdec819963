// kepler-cordic: Kepler's equation on every conic, within 1 ulp, and two-body motion.
//
//     auto [E, cos_E, sin_E]   = kepler::eccentric_anomaly(M, e);   // 0 <= e <= 1
//     auto [H, cosh_H, sinh_H] = kepler::hyperbolic_anomaly(M, e);  // e >= 1
//     double D                 = kepler::parabolic_anomaly(M);      // D = tan(f / 2)
//     auto [f, cos_f, sin_f]   = kepler::true_anomaly(M, e);        // any e >= 0
//     double nearest           = kepler::cr_eccentric_anomaly(M, e);  // correctly rounded
//
//     kepler::conic<double> orbit{.periapsis = q, .eccentricity = e, .mu = mu};
//     auto [x, y, vx, vy] = kepler::state_at(orbit, time_since_periapsis);
//
//     kepler::cartesian<double> now{x, y, z, vx, vy, vz};
//     auto later    = kepler::propagate(now, mu, dt);
//     auto elements = kepler::to_cometary(now, mu);
//     kepler::store(kepler::propagate(kepler::make_cartesian(r, v), mu, dt), r, v);  // your types
//
//     auto [inward, outward]    = kepler::time_to_radius(now, mu, radius);
//     auto [departure, arrival] = kepler::lambert(from, to, mu, dt);
//
//     kepler::orbit_by_periapsis<double> planet{period, periapsis_time, e, w};
//     double v = kepler::radial_velocity(planet, K, t);
//
// Arguments are always (M, e), in radians, and promote as in <cmath>. Angles stay on the
// revolution of M. Bad input gives NaN in every field. For the built-in types every call is
// constexpr, and none throws, allocates or calls a transcendental function.
//
// This header has every scalar call. Three more are included on their own:
//
//     <kepler/batch.hpp>     arrays, with SIMD instructions
//     <kepler/parallel.hpp>  the same, on OpenMP threads
//     <kepler/checked.hpp>   scalar calls that throw on bad input
#pragma once

#include <kepler/detail/platform/compiler.hpp>
// That comes first, for a short error under an older standard.
#include <kepler/anomaly.hpp>
#include <kepler/conversions.hpp>
#include <kepler/cordic.hpp>
#include <kepler/correctly_rounded.hpp>
#include <kepler/elements.hpp>
#include <kepler/events.hpp>
#include <kepler/lambert.hpp>
#include <kepler/mean_anomaly.hpp>
#include <kepler/observed.hpp>
#include <kepler/partials.hpp>
#include <kepler/propagate.hpp>
#include <kepler/state.hpp>
#include <kepler/vectors.hpp>
