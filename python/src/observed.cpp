// From times to what is observed.
#include "ufunc.hpp"

namespace python {
namespace {

using detail::observable, detail::observer_job;

template <bool ByConjunction>
std::vector<ufunc> observed(const std::string& orbit) {
    const std::string domain = "Domain: all finite, P > 0, 0 <= e < 1.\n";
    return {
        make<observer_job<observable::velocity>{{}, ByConjunction}>(
            "radial_velocity", "v = radial_velocity(" + orbit +
                                   ", K, t)\n\n"
                                   "K (cos(w + f) + e cos w), which is positive when the body "
                                   "recedes. w is its own.\n" +
                                   domain +
                                   "Error: 16 epsilon K, at a time within 4 epsilon P of t."),
        make<observer_job<observable::gradient>{{}, ByConjunction}>(
            "radial_velocity_gradient",
            "v, *by = radial_velocity_gradient(" + orbit +
                ", K, t)\n\n"
                "The radial velocity, and its derivatives by the first five arguments.\n" +
                domain + "Error: 1e-12 of each derivative's largest size on the orbit."),
        make<observer_job<observable::sky>{{}, ByConjunction}>(
            "sky_position",
            "north, east, away = sky_position(" + orbit +
                ", a, inclination, node, t)\n\n"
                "The position in the units of a. The node counts from north through east.\n" +
                domain + "Error: 16 epsilon a, at a time within 4 epsilon P of t."),
    };
}

}  // namespace

std::vector<ufunc> observed_by_periapsis() {
    std::vector<ufunc> all = observed<false>("P, periapsis_time, e, w");
    const std::string rest =
        " within half a period. Conjunction is where w + f = pi / 2.\n"
        "Domain: all finite, P > 0, 0 <= e < 1.\n"
        "Error: 4 epsilon P, and the result's rounding.";
    all.push_back(make<observer_job<observable::conjunction_time>{}>(
        "conjunction_time",
        "t = conjunction_time(P, periapsis_time, e, w)\n\nThe conjunction" + rest));
    all.push_back(make<observer_job<observable::periapsis_time>{}>(
        "periapsis_time", "t = periapsis_time(P, conjunction_time, e, w)\n\nThe periapsis" + rest));
    return all;
}

std::vector<ufunc> observed_by_conjunction() {
    return observed<true>("P, conjunction_time, e_cos, e_sin");
}

}  // namespace python
