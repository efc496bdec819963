// The jobs from times to what is observed. They compute in double, so floats share their lanes.
#pragma once

#include <kepler/batch/arrays.hpp>
#include <kepler/detail/batch/arguments.hpp>
#include <kepler/detail/scalar/observed.hpp>

namespace kepler::detail::inline KEPLER_FLAGS {

template <class Job>
using timed_orbits = structs<Job, orbit_by_periapsis, orbit_by_conjunction>;

template <observable What>
struct observer_job : job<inputs_of<What>, outputs_of<What>> {
    static constexpr bool takes_states = false;

    bool by_conjunction = false;
};

template <observable What, class T, class... Others>
numbers<T, outputs_of<What>> run_one(const observer_job<What>& job, T first,
                                     Others... others) noexcept {
    const auto seen = scalar_observation<What, T>(job.by_conjunction, {first, others...});
    return bit_cast<numbers<T, outputs_of<What>>>(seen.found);
}

}  // namespace kepler::detail
