// The jobs that give states in space. They compute in double, so floats share their lanes.
#pragma once

#include <kepler/batch/arrays.hpp>
#include <kepler/detail/batch/arguments.hpp>
#include <kepler/detail/jobs/solver.hpp>
#include <kepler/detail/scalar/elements.hpp>

namespace kepler::detail::inline KEPLER_FLAGS {

template <class Job>
using states = structs<Job, cartesian>;
template <class Job>
using elements = structs<Job, cometary_elements, keplerian_elements>;
template <class Job>
using states_out = array<Job, cartesian<double>, cartesian<float>>;

/// An array of states, or an array for each field.
template <class To, class Job>
concept room_for_states = named<To, batch::cartesian_outputs, Job> || batch::array_of_states<To> ||
                          std::same_as<To, const states_out<Job>&>;

template <class Job, class To>
KEPLER_ALWAYS_INLINE auto as_states(std::remove_reference_t<To>& to) noexcept {
    if constexpr (named<To, batch::cartesian_outputs, Job>) {
        return as<batch::cartesian_outputs, Job, To>(to);
    } else {
        return states_out<Job>(to);
    }
}

struct step_job : job<8, 6> {};

template <class T>
KEPLER_ALWAYS_INLINE cartesian<T> run_one(const step_job& /*job*/, T x, T y, T z, T vx, T vy, T vz,
                                          T mu, T dt) noexcept {
    return scalar_step<T>({x, y, z, vx, vy, vz}, mu, dt);
}

struct cartesian_job : job<8, 6> {
    bool keplerian;
};

template <class T>
KEPLER_ALWAYS_INLINE cartesian<T> run_one(const cartesian_job& job, T size, T e, T inclination,
                                          T node, T argument, T phase, T mu, T dt) noexcept {
    return scalar_cartesian<T>({size, e, inclination, node, argument, phase}, job.keplerian, mu,
                               dt);
}

#define KEPLER_EACH_TARGET <kepler/detail/motion/stages.inl>
#include <kepler/detail/simd/each_target.inl>
#define KEPLER_EACH_TARGET <kepler/detail/jobs/motion.inl>
#include <kepler/detail/simd/each_target.inl>  // NOLINT(readability-duplicate-include)

}  // namespace kepler::detail
