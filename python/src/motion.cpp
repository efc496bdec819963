// The generalised ufuncs of motion in space. A state, or a set of elements, is a last axis of 6.
#include "ufunc.hpp"

#include <kepler/batch.hpp>
#include <kepler/elements.hpp>
#include <kepler/propagate.hpp>

namespace python {

std::vector<ufunc> motion() {
    return {
        make<detail::step_job{}>(
            "propagate",
            "later = propagate(state, mu, dt)\n\n"
            "The state (x, y, z, vx, vy, vz) after dt, under r'' = -mu r / |r|^3, on any conic.\n"
            "Domain: all finite, mu > 0, a position that is not zero.\n"
            "Error: 16 epsilon (r + v |dt|) in position; a sixteenth of that for a short step.",
            {1, 0, 0, 1}),
        make<8, 42>("propagate_with_transition",
                    "later, matrix = propagate_with_transition(state, mu, dt)\n\n"
                    "The result of propagate, and matrix[..., i, j] = d later[i] / d state[j].\n"
                    "Domain: that of propagate.\n"
                    "Error: in float64, 1e-11 of the norm of each 3 x 3 block.",
                    []<class T>(T x, T y, T z, T vx, T vy, T vz, T mu, T dt) {
                        return kepler::propagate_with_transition(
                            kepler::cartesian<T>{x, y, z, vx, vy, vz}, mu, dt);
                    },
                    {1, 0, 0, 1, 2}),
        make<detail::cartesian_job{{}, false}>(
            "to_cartesian",
            "state = to_cartesian(cometary, mu, dt)\n\n"
            "The state dt after the epoch of (q, e, inclination, ascending node, argument of\n"
            "periapsis, time since periapsis). For a and M, call keplerian_to_cartesian.\n"
            "Domain: all finite, q > 0, e >= 0, mu > 0.\n"
            "Error: 32 epsilon (r + v |t|) in position, t after periapsis.",
            {1, 0, 0, 1}),
        make<detail::cartesian_job{{}, true}>(
            "keplerian_to_cartesian",
            "state = keplerian_to_cartesian(keplerian, mu, dt)\n\n"
            "The state dt after the epoch of (a, e, inclination, ascending node, argument of\n"
            "periapsis, M).\n"
            "Domain: all finite, mu > 0, and a > 0 with 0 <= e < 1, or a < 0 with e > 1.\n"
            "Error: that of to_cartesian.",
            {1, 0, 0, 1}),
        make<7, 6>("to_cometary",
                   "cometary = to_cometary(state, mu)\n\n"
                   "The inverse of to_cartesian. An angle that is undefined is zero.\n"
                   "Domain: that of propagate, and a state that is not radial.\n"
                   "Error: the elements stand for a state within 32 epsilon r^2 / q of the input.",
                   []<class T>(T x, T y, T z, T vx, T vy, T vz, T mu) {
                       return kepler::to_cometary(kepler::cartesian<T>{x, y, z, vx, vy, vz}, mu);
                   },
                   {1, 0, 1}),
        make<7, 6>("to_keplerian",
                   "keplerian = to_keplerian(state, mu)\n\n"
                   "The inverse of keplerian_to_cartesian. An angle that is undefined is zero.\n"
                   "Domain: that of to_cometary, less the exact parabola.\n"
                   "Error: that of to_cometary, over |1 - e| where that is under 1.",
                   []<class T>(T x, T y, T z, T vx, T vy, T vz, T mu) {
                       return kepler::to_keplerian(kepler::cartesian<T>{x, y, z, vx, vy, vz}, mu);
                   },
                   {1, 0, 1}),
    };
}

}  // namespace python
