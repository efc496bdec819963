// The first derivatives of the calls on states, by dual numbers, for jacobian() and JAX.
#include "ufunc.hpp"

#include <kepler/kepler.hpp>

#include <array>

namespace python {

using dual = detail::gradient<double>;

/// A call on a flat list of inputs. It has at most six results.
using dual_call = std::array<dual, 6> (*)(const dual* x);

/// It takes the call's inputs, and then a place among their numbers. Entry (i, j) of its matrix is
/// the derivative of result i by the number j places after that.
template <int Inputs, dual_call Call>
struct derivatives_job : detail::job<detail::operands<1, Inputs>, detail::operands<36>> {
    static constexpr bool is_compiled = false;
};

template <int Inputs, dual_call Call, class... Numbers>
detail::numbers<double, 36> run_one(derivatives_job<Inputs, Call> /*job*/,
                                    Numbers... given) noexcept {
    const double plain[] = {given...};
    int place = -static_cast<int>(plain[Inputs]);
    const dual x[] = {dual::field(given, place++)...};
    const std::array<dual, 6> results = Call(x);
    detail::numbers<double, 36> matrix;
    for (std::size_t k = 0; k < 36; ++k) {
        matrix.at[k] = results[k / 6].by[k % 6];
    }
    return matrix;
}

}  // namespace python

template <int Inputs, python::dual_call Call>
inline constexpr auto kepler::detail::runner_for<python::derivatives_job<Inputs, Call>, double> =
    run_elements<python::derivatives_job<Inputs, Call>, double>;

namespace python {
namespace {

using namespace kepler;

template <template <class> class Six>
Six<dual> six_at(const dual* x) {
    return {x[0], x[1], x[2], x[3], x[4], x[5]};
}

template <template <class> class Elements>
std::array<dual, 6> from_elements(const dual* x) {
    return detail::fields_of(to_cartesian(six_at<Elements>(x), x[6], x[7]));
}

template <template <class> class Elements>
std::array<dual, 6> to_elements(const dual* x) {
    return detail::fields_of(detail::enter_to_elements<Elements>(six_at<cartesian>(x), x[6]));
}

std::array<dual, 6> step(const dual* x) {
    return detail::fields_of(propagate(six_at<cartesian>(x), x[6], x[7]));
}

std::array<dual, 6> velocities(const dual* x) {
    const auto [a, b] = lambert(vector3<dual>{x[0], x[1], x[2]}, vector3<dual>{x[3], x[4], x[5]},
                                x[6], x[7], vector3<dual>{x[8], x[9], x[10]}, x[11]);
    return {a.vx, a.vy, a.vz, b.vx, b.vy, b.vz};
}

std::array<dual, 6> state_in_plane(const dual* x) {
    const kepler::state<dual> at = state_at(conic<dual>{x[0], x[1], x[2]}, x[3]);
    return {at.x, at.y, at.vx, at.vy, at.x, at.x};
}

/// The time of periapsis is that of conjunction, with time running backwards.
template <int Sign>
std::array<dual, 6> other_epoch(const dual* x) {
    const dual t =
        by_conjunction(orbit_by_periapsis<dual>{x[0], x[1] * Sign, x[2], x[3]}).conjunction_time *
        Sign;
    return {t, t, t, t, t, t};
}

template <int Inputs, dual_call Call>
ufunc derivatives_of(const char* name, const char* units) {
    ufunc made = make<derivatives_job<Inputs, Call>{}>(name, units, "");
    made.home = "kepler_cordic._ufuncs";
    return made;
}

}  // namespace

std::vector<ufunc> derivatives() {
    const char* const from_six = "6 mu T 1 -> 6x6";
    const char* const of_state = "6 mu 1 -> 6x6";
    const char* const of_orbit = "T T 1 rad 1 -> 6x6";
    return {
        derivatives_of<8, step>("_derivatives_of_propagate", from_six),
        derivatives_of<8, from_elements<cometary_elements>>("_derivatives_of_to_cartesian",
                                                            from_six),
        derivatives_of<8, from_elements<keplerian_elements>>(
            "_derivatives_of_keplerian_to_cartesian", from_six),
        derivatives_of<8, from_elements<classical_elements>>(
            "_derivatives_of_classical_to_cartesian", from_six),
        derivatives_of<8, from_elements<modified_equinoctial_elements>>(
            "_derivatives_of_modified_equinoctial_to_cartesian", from_six),
        derivatives_of<7, to_elements<cometary_elements>>("_derivatives_of_to_cometary", of_state),
        derivatives_of<7, to_elements<keplerian_elements>>("_derivatives_of_to_keplerian",
                                                           of_state),
        derivatives_of<7, to_elements<classical_elements>>("_derivatives_of_to_classical",
                                                           of_state),
        derivatives_of<7, to_elements<modified_equinoctial_elements>>(
            "_derivatives_of_to_modified_equinoctial", of_state),
        derivatives_of<12, velocities>("_derivatives_of_lambert", "3 3 mu T 3 1 1 -> 6x6"),
        derivatives_of<4, state_in_plane>("_derivatives_of_state_at", "L 1 mu T 1 -> 6x6"),
        derivatives_of<4, other_epoch<1>>("_derivatives_of_conjunction_time", of_orbit),
        derivatives_of<4, other_epoch<-1>>("_derivatives_of_periapsis_time", of_orbit)};
}

}  // namespace python
