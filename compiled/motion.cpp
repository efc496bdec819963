// Steps in space, as scalars.
#include "scalars.hpp"

namespace kepler::detail::library::inline KEPLER_RELEASE {

cartesian<double> step(const cartesian<double>& now, double mu, double dt,
                       flight<double>* details) noexcept {
    return scalar_step(now, mu, dt, details);
}

transition<double> step_with_matrix(const cartesian<double>& now, double mu, double dt) noexcept {
    return scalar_transition(now, mu, dt);
}

}  // namespace kepler::detail::library

kepler_cartesian kepler_propagate(kepler_cartesian now, double mu, double dt) {
    return as<kepler_cartesian>(kepler::propagate(as<kepler::cartesian<double>>(now), mu, dt));
}

kepler_transition kepler_propagate_with_transition(kepler_cartesian now, double mu, double dt) {
    return as<kepler_transition>(
        kepler::propagate_with_transition(as<kepler::cartesian<double>>(now), mu, dt));
}
