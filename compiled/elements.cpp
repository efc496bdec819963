// Orbital elements, as scalars.
#include "scalars.hpp"

namespace kepler::detail::library::inline KEPLER_RELEASE {

cartesian<double> from_elements(int kind, const double (&fields)[6], double mu,
                                double dt) noexcept {
    return scalar_cartesian(elements_kind{kind}, fields, mu, dt);
}

cartesian<double> to_elements(int kind, bool narrow, const cartesian<double>& now,
                              double mu) noexcept {
    return scalar_elements(elements_kind{kind}, narrow, now, mu);
}

double time_at(const conic<double>& orbit, double f) noexcept { return scalar_time(orbit, f); }

}  // namespace kepler::detail::library

kepler_cartesian kepler_to_cartesian(kepler_cometary_elements orbit, double mu, double dt) {
    return as<kepler_cartesian>(
        kepler::to_cartesian(as<kepler::cometary_elements<double>>(orbit), mu, dt));
}

kepler_cartesian kepler_keplerian_to_cartesian(kepler_keplerian_elements orbit, double mu,
                                               double dt) {
    return as<kepler_cartesian>(
        kepler::to_cartesian(as<kepler::keplerian_elements<double>>(orbit), mu, dt));
}

kepler_cartesian kepler_classical_to_cartesian(kepler_classical_elements orbit, double mu,
                                               double dt) {
    return as<kepler_cartesian>(
        kepler::to_cartesian(as<kepler::classical_elements<double>>(orbit), mu, dt));
}

kepler_cartesian kepler_modified_equinoctial_to_cartesian(
    kepler_modified_equinoctial_elements orbit, double mu, double dt) {
    return as<kepler_cartesian>(
        kepler::to_cartesian(as<kepler::modified_equinoctial_elements<double>>(orbit), mu, dt));
}

kepler_cometary_elements kepler_to_cometary(kepler_cartesian now, double mu) {
    return as<kepler_cometary_elements>(
        kepler::to_cometary(as<kepler::cartesian<double>>(now), mu));
}

kepler_keplerian_elements kepler_to_keplerian(kepler_cartesian now, double mu) {
    return as<kepler_keplerian_elements>(
        kepler::to_keplerian(as<kepler::cartesian<double>>(now), mu));
}

kepler_classical_elements kepler_to_classical(kepler_cartesian now, double mu) {
    return as<kepler_classical_elements>(
        kepler::to_classical(as<kepler::cartesian<double>>(now), mu));
}

kepler_modified_equinoctial_elements kepler_to_modified_equinoctial(kepler_cartesian now,
                                                                    double mu) {
    return as<kepler_modified_equinoctial_elements>(
        kepler::to_modified_equinoctial(as<kepler::cartesian<double>>(now), mu));
}

double kepler_time_since_periapsis(kepler_conic orbit, double f) {
    return kepler::time_since_periapsis(as<kepler::conic<double>>(orbit), f);
}
