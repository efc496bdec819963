// The jobs of kepler::batch, and the arguments that they take.
#pragma once

#include <kepler/batch/arrays.hpp>
#include <kepler/detail/batch/outputs.hpp>
#include <kepler/detail/scalar/elements.hpp>
#include <kepler/detail/scalar/events.hpp>
#include <kepler/detail/scalar/lambert.hpp>
#include <kepler/detail/scalar/nearest.hpp>
#include <kepler/detail/scalar/observed.hpp>
#include <kepler/detail/scalar/partials.hpp>
#include <kepler/detail/scalar/transition.hpp>

namespace kepler::detail::inline KEPLER_FLAGS {

using conics = structs<state_job, conic>;
template <class Job>
using states = structs<Job, cartesian>;
template <class Job>
using positions = structs<Job, vector3>;
template <class Job>
using elements = structs<Job, cometary_elements, keplerian_elements, classical_elements,
                         modified_equinoctial_elements>;  // in the order of elements_kind
template <class Job>
using timed_orbits = structs<Job, orbit_by_periapsis, orbit_by_conjunction>;

/// A double is never just rounded: that could change the conic of an e, or the revolution of an M.
template <interleaving Registers>
KEPLER_ALWAYS_INLINE bool fits_floats(solver_job<Registers>& job, int input, double x) noexcept {
    const double lost = is_finite(x) ? x - static_cast<double>(rounded(static_cast<float>(x))) : 0;
    // The stages take e as two floats, which here hold the gap to 29 bits.
    if (input == 1 && is_finite(x) && 0x1p-60 < x && x < 0x1p20 && 0x1p-20 < detail::abs(x - 1)) {
        job.e_tail = static_cast<float>(lost);
        return true;
    }
    return lost == 0;
}

}  // namespace kepler::detail
