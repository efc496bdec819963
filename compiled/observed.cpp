// From times to what is observed, as scalars.
#include "scalars.hpp"

namespace kepler::detail::library::inline KEPLER_RELEASE {

template <int What, std::size_t Inputs, std::size_t Count>
std::array<double, Count> observe(bool by_conjunction, const double (&in)[Inputs]) noexcept {
    return as<std::array<double, Count>>(scalar_observation<observable{What}>(by_conjunction, in));
}

KEPLER_COMPILE(observe<int(observable::velocity), 6, 2>);
KEPLER_COMPILE(observe<int(observable::gradient), 6, 7>);
KEPLER_COMPILE(observe<int(observable::sky), 8, 4>);
KEPLER_COMPILE(observe<int(observable::other_kind), 4, 5>);
KEPLER_COMPILE(observe<int(observable::conjunction_time), 4, 2>);
KEPLER_COMPILE(observe<int(observable::periapsis_time), 4, 2>);

}  // namespace kepler::detail::library

double kepler_radial_velocity(kepler_orbit_by_periapsis orbit, double K, double t) {
    return kepler::radial_velocity(as<kepler::orbit_by_periapsis<double>>(orbit), K, t);
}

kepler_velocity_gradient kepler_radial_velocity_gradient(kepler_orbit_by_periapsis orbit, double K,
                                                         double t) {
    return as<kepler_velocity_gradient>(
        kepler::radial_velocity_gradient(as<kepler::orbit_by_periapsis<double>>(orbit), K, t));
}

kepler_sky_offset kepler_sky_position(kepler_orbit_by_periapsis orbit, double a, double inclination,
                                      double node, double t) {
    return as<kepler_sky_offset>(kepler::sky_position(as<kepler::orbit_by_periapsis<double>>(orbit),
                                                      a, inclination, node, t));
}

double kepler_conjunction_radial_velocity(kepler_orbit_by_conjunction orbit, double K, double t) {
    return kepler::radial_velocity(as<kepler::orbit_by_conjunction<double>>(orbit), K, t);
}

kepler_velocity_gradient kepler_conjunction_radial_velocity_gradient(
    kepler_orbit_by_conjunction orbit, double K, double t) {
    return as<kepler_velocity_gradient>(
        kepler::radial_velocity_gradient(as<kepler::orbit_by_conjunction<double>>(orbit), K, t));
}

kepler_sky_offset kepler_conjunction_sky_position(kepler_orbit_by_conjunction orbit, double a,
                                                  double inclination, double node, double t) {
    return as<kepler_sky_offset>(kepler::sky_position(
        as<kepler::orbit_by_conjunction<double>>(orbit), a, inclination, node, t));
}

kepler_orbit_by_periapsis kepler_by_periapsis(kepler_orbit_by_conjunction orbit) {
    return as<kepler_orbit_by_periapsis>(
        kepler::by_periapsis(as<kepler::orbit_by_conjunction<double>>(orbit)));
}

kepler_orbit_by_conjunction kepler_by_conjunction(kepler_orbit_by_periapsis orbit) {
    return as<kepler_orbit_by_conjunction>(
        kepler::by_conjunction(as<kepler::orbit_by_periapsis<double>>(orbit)));
}
