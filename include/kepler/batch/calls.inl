// The array calls. They stand in both kepler::batch and kepler::parallel: include
// <kepler/batch.hpp> or <kepler/parallel.hpp>, not this file.
//
// An `input` is an array of numbers or one number for all, and `structs` are an array or one of
// those. The template parameters are not for the caller to name.
//
// Needs from its includer: one of those namespaces, and KEPLER_RUN, which makes the call.
#ifndef KEPLER_RUN  // opened by itself, in an editor
#include <kepler/detail/jobs/standalone.hpp>
#define KEPLER_RUN detail::call<detail::on_this_thread>
using namespace kepler::batch;
#endif

/// Solves E - e sin E = M, for 0 <= e <= 1.
template <int = 0, class Job = detail::eccentric_anomaly_job,
          detail::named<batch::circular_outputs, Job> To = batch::circular_outputs<Job>>
KEPLER_ALWAYS_INLINE status eccentric_anomaly(const detail::input<Job>& M,
                                              const detail::input<Job>& e, To&& to,
                                              isa set = best_isa()) noexcept {
    return KEPLER_RUN(Job{}, set, M, e, detail::as<batch::circular_outputs, Job, To>(to));
}

/// Solves e sinh H - H = M, for e >= 1.
template <int = 0, class Job = detail::hyperbolic_anomaly_job,
          detail::named<batch::hyperbolic_outputs, Job> To = batch::hyperbolic_outputs<Job>>
KEPLER_ALWAYS_INLINE status hyperbolic_anomaly(const detail::input<Job>& M,
                                               const detail::input<Job>& e, To&& to,
                                               isa set = best_isa()) noexcept {
    return KEPLER_RUN(Job{}, set, M, e, detail::as<batch::hyperbolic_outputs, Job, To>(to));
}

/// The true anomaly, for e >= 0. Conics may be mixed.
template <int = 0, class Job = detail::true_anomaly_job,
          detail::named<batch::circular_outputs, Job> To = batch::circular_outputs<Job>>
KEPLER_ALWAYS_INLINE status true_anomaly(const detail::input<Job>& M, const detail::input<Job>& e,
                                         To&& to, isa set = best_isa()) noexcept {
    return KEPLER_RUN(Job{}, set, M, e, detail::as<batch::circular_outputs, Job, To>(to));
}

/// M = E - e sin E, for 0 <= e <= 1.
template <class Job = detail::mean_from_eccentric_job>
KEPLER_ALWAYS_INLINE status mean_from_eccentric(const detail::input<Job>& E,
                                                const detail::input<Job>& e,
                                                const detail::output<Job>& M,
                                                isa set = best_isa()) noexcept {
    return KEPLER_RUN(Job{}, set, E, e, M);
}

/// The state in the orbit's plane, at a time after periapsis. Conics may be mixed.
template <int = 0, class Job = detail::state_job,
          detail::named<batch::state_outputs, Job> To = batch::state_outputs<Job>>
KEPLER_ALWAYS_INLINE status state_at(const detail::structs<Job, conic>& orbits,
                                     const detail::input<Job>& times, To&& to,
                                     isa set = best_isa()) noexcept {
    return KEPLER_RUN(Job{}, set, orbits, times, detail::as<batch::state_outputs, Job, To>(to));
}

/// Each state after dt, into an array of states or an array for each field. `now` may also be
/// {x, y, z, vx, vy, vz}, an input each. Conics may be mixed.
template <int = 0, class Job = detail::step_job,
          detail::room_for_states<Job> To = batch::cartesian_outputs<Job>>
KEPLER_ALWAYS_INLINE status propagate(const detail::states<Job>& now, const detail::input<Job>& mu,
                                      const detail::input<Job>& dt, To&& to,
                                      isa set = best_isa()) noexcept {
    return KEPLER_RUN(Job{}, set, now, mu, dt, detail::as_states<Job, To>(to));
}

/// The state of each orbit, dt after its epoch, from either kind of elements.
template <int = 0, class Job = detail::cartesian_job,
          detail::room_for_states<Job> To = batch::cartesian_outputs<Job>>
KEPLER_ALWAYS_INLINE status to_cartesian(const detail::elements<Job>& orbits,
                                         const detail::input<Job>& mu, const detail::input<Job>& dt,
                                         To&& to, isa set = best_isa()) noexcept {
    return KEPLER_RUN(Job{{}, orbits.template holds<keplerian_elements>()}, set, orbits, mu, dt,
                      detail::as_states<Job, To>(to));
}
