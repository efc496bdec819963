// The jobs on states in space. They compute in double, so floats share their lanes.
#pragma once

#include <kepler/batch/arrays.hpp>
#include <kepler/detail/batch/arguments.hpp>
#include <kepler/detail/scalar/elements.hpp>
#include <kepler/detail/scalar/transition.hpp>

namespace kepler::detail::inline KEPLER_FLAGS {

template <class Job>
using states = structs<Job, cartesian>;
template <class Job>
using elements = structs<Job, cometary_elements, keplerian_elements, classical_elements,
                         modified_equinoctial_elements>;  // as in elements_kind

struct step_job : job<8, 6> {};

template <class T>
KEPLER_ALWAYS_INLINE cartesian<T> run_one(const step_job& /*job*/, T x, T y, T z, T vx, T vy, T vz,
                                          T mu, T dt) noexcept {
    return scalar_step<T>({x, y, z, vx, vy, vz}, mu, dt);
}

struct transition_job : job<8, 42> {};

template <class T>
transition<T> run_one(const transition_job& /*job*/, T x, T y, T z, T vx, T vy, T vz, T mu,
                      T dt) noexcept {
    return scalar_transition<T>({x, y, z, vx, vy, vz}, mu, dt);
}

struct cartesian_job : job<8, 6> {
    elements_kind kind;
};

template <class T>
KEPLER_ALWAYS_INLINE cartesian<T> run_one(const cartesian_job& job, T first, T second, T third,
                                          T fourth, T fifth, T sixth, T mu, T dt) noexcept {
    return scalar_cartesian<T>(job.kind, {first, second, third, fourth, fifth, sixth}, mu, dt);
}

struct elements_job : job<7, 6> {
    elements_kind kind;
    bool float_outputs = false;

    [[nodiscard]] bool narrow() const noexcept { return all_floats || float_outputs; }
};

template <class T>
cartesian<T> run_one(const elements_job& job, T x, T y, T z, T vx, T vy, T vz, T mu) noexcept {
    return scalar_elements<T>(job.kind, job.narrow(), {x, y, z, vx, vy, vz}, mu);
}

struct time_job : job<4, 1> {};

template <class T>
T run_one(const time_job& /*job*/, T q, T e, T mu, T f) noexcept {
    return scalar_time<T>({q, e, mu}, f);
}

}  // namespace kepler::detail
