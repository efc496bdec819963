// The right answers for motion in space, and the distance from them.
#pragma once

#include "reference/reference.hpp"

#include <kepler/types.hpp>

#include <array>

namespace reference {

/// What the first six of the inputs are. The last two are mu and dt.
enum class given { state, cometary, keplerian, classical, equinoctial };

template <class Six>
inline constexpr given kind_of = given::state;
template <class T>
inline constexpr given kind_of<kepler::cometary_elements<T>> = given::cometary;
template <class T>
inline constexpr given kind_of<kepler::keplerian_elements<T>> = given::keplerian;
template <class T>
inline constexpr given kind_of<kepler::classical_elements<T>> = given::classical;
template <class T>
inline constexpr given kind_of<kepler::modified_equinoctial_elements<T>> = given::equinoctial;

using inputs = std::array<double, 8>;
using six = std::array<exact, 6>;

template <template <class> class Six, class T>
inputs inputs_of(const Six<T>& fields, double mu, double dt) {
    const auto& [first, second, third, fourth, fifth, sixth] = fields;
    return {first, second, third, fourth, fifth, sixth, mu, dt};
}

/// NaN past an asymptote.
six state_after(given kind, const inputs& in);

/// Its derivative by input j, and that again by input k, from central differences.
six slope(given kind, const inputs& in, std::size_t j);
six curvature(given kind, const inputs& in, std::size_t j, std::size_t k);

/// The larger of the errors in position and velocity, in the units of docs/motion.md. A type's
/// overflow and underflow are no errors.
template <class T>
double units_off(const kepler::cartesian<T>& got, const six& truth, double mu, double dt);

/// The largest error of a 3 x 3 block of the transition matrix, over that block's norm.
double transition_error(const double (&matrix)[6][6], const inputs& in);

/// A result, and its condition number or 1, whichever is larger.
struct conditioned {
    exact value;
    double condition;
};

/// f from E or H, or the other way, on the conic of e. NaN past an asymptote.
conditioned converted_anomaly(double angle, double e, bool to_true);

conditioned time_since_periapsis(double q, double e, double mu, double f);

/// The condition number is for errors that count against max(1, |F|).
struct longitude {
    angle F;
    double condition;
};
longitude eccentric_longitude(double lambda, double h, double k);

}  // namespace reference
