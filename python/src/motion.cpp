// The generalised ufuncs of motion in space. A state, or a set of elements, is a last axis of 6.
#include "ufunc.hpp"

namespace python {
namespace {

using kind = detail::elements_kind;

template <kind Kind>
ufunc from_elements(const char* name, const char* doc) {
    return make<detail::cartesian_job{{}, Kind}>(name, doc, {1, 0, 0, 1});
}

template <kind Kind>
ufunc to_elements(const char* name, const char* doc) {
    return make<detail::elements_job{{}, Kind}>(name, doc, {1, 0, 1});
}

}  // namespace

std::vector<ufunc> motion() {
    return {
        make<detail::step_job{}>(
            "propagate",
            "later = propagate(state, mu, dt)\n\n"
            "The state (x, y, z, vx, vy, vz) after dt, under r'' = -mu r / |r|^3, on any conic.\n"
            "Domain: all finite, mu > 0, a position that is not zero.\n"
            "Error: 16 epsilon (r + v |dt|) in position; a sixteenth of that for a short step.",
            {1, 0, 0, 1}),
        make<detail::transition_job{}>(
            "propagate_with_transition",
            "later, matrix = propagate_with_transition(state, mu, dt)\n\n"
            "The result of propagate, and matrix[..., i, j] = d later[i] / d state[j].\n"
            "Domain: that of propagate.\n"
            "Error: in float64, 1e-11 of the norm of each 3 x 3 block.",
            {1, 0, 0, 1, 2}),
        from_elements<kind::cometary>(
            "to_cartesian",
            "state = to_cartesian(cometary, mu, dt)\n\n"
            "The state dt after the epoch of (q, e, inclination, ascending node, argument of\n"
            "periapsis, time since periapsis). Each other kind has a function of its own.\n"
            "Domain: all finite, q > 0, e >= 0, mu > 0.\n"
            "Error: 32 epsilon (r + v |t|) in position, t after periapsis."),
        from_elements<kind::keplerian>(
            "keplerian_to_cartesian",
            "state = keplerian_to_cartesian(keplerian, mu, dt)\n\n"
            "The state dt after the epoch of (a, e, inclination, ascending node, argument of\n"
            "periapsis, M).\n"
            "Domain: all finite, mu > 0, and a > 0 with 0 <= e < 1, or a < 0 with e > 1.\n"
            "Error: that of to_cartesian."),
        from_elements<kind::classical>(
            "classical_to_cartesian",
            "state = classical_to_cartesian(classical, mu, dt)\n\n"
            "The state dt after the epoch of (p, e, inclination, ascending node, argument of\n"
            "periapsis, true anomaly).\n"
            "Domain: all finite, p > 0, e >= 0, mu > 0, and an f as for mean_from_true.\n"
            "Error: 32 epsilon (r + v |dt|) r / q in position."),
        from_elements<kind::equinoctial>(
            "modified_equinoctial_to_cartesian",
            "state = modified_equinoctial_to_cartesian(elements, mu, dt)\n\n"
            "The state dt after the epoch of Walker's (p, f, g, h, k, L).\n"
            "Domain: all finite, p > 0, mu > 0, and an L short of the asymptotes.\n"
            "Error: that of classical_to_cartesian."),
        to_elements<kind::cometary>(
            "to_cometary",
            "cometary = to_cometary(state, mu)\n\n"
            "The inverse of to_cartesian. An angle that is undefined is zero.\n"
            "Domain: that of propagate, and a state that is not radial.\n"
            "Error: the elements stand for a state within 32 epsilon r^2 / q of the input."),
        to_elements<kind::keplerian>(
            "to_keplerian",
            "keplerian = to_keplerian(state, mu)\n\n"
            "The inverse of keplerian_to_cartesian. An angle that is undefined is zero.\n"
            "Domain: that of to_cometary, less the exact parabola.\n"
            "Error: twice that of to_cometary."),
        to_elements<kind::classical>(
            "to_classical",
            "classical = to_classical(state, mu)\n\n"
            "The inverse of classical_to_cartesian, with f from -pi to pi.\n"
            "Domain: that of to_cometary.\n"
            "Error: that of to_cometary."),
        to_elements<kind::equinoctial>(
            "to_modified_equinoctial",
            "elements = to_modified_equinoctial(state, mu)\n\n"
            "The inverse of modified_equinoctial_to_cartesian, with L from 0 to 2 pi.\n"
            "Domain: that of to_cometary, less an orbit that runs backwards in the equator.\n"
            "Error: that of to_cometary."),
        make<detail::time_job{}>(
            "time_since_periapsis",
            "t = time_since_periapsis(q, e, mu, f)\n\n"
            "When the true anomaly is f; on an ellipse, on the revolution of f.\n"
            "Domain: all finite, q > 0, e >= 0, mu > 0, and an f as for mean_from_true.\n"
            "Error: 16 ulp, times the condition number where that is over 1."),
    };
}

}  // namespace python
