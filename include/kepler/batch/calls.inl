// The array calls. They stand in both kepler::batch and kepler::parallel: include
// <kepler/batch.hpp> or <kepler/parallel.hpp>, not this file.
//
// An `input` is an array of numbers or one number for all, and `structs` are an array or one of
// those. `To` is the named struct of outputs, an array of the scalar call's results, or for an
// anomaly one array for its angle. The template parameters are not for the caller to name. The
// includer defines KEPLER_RUN.

/// Solves E - e sin E = M, for 0 <= e <= 1.
template <int = 0, class Job = detail::eccentric_anomaly_job,
          detail::outputs_like<batch::circular_outputs, Job> To = batch::circular_outputs<Job>>
KEPLER_ALWAYS_INLINE status eccentric_anomaly(const detail::input<Job>& M,
                                              const detail::input<Job>& e, To&& to,
                                              isa set = best_isa()) noexcept {
    return KEPLER_RUN(Job{}, set, M, e, detail::as<batch::circular_outputs, Job, To>(to));
}

/// Solves e sinh H - H = M, for e >= 1.
template <int = 0, class Job = detail::hyperbolic_anomaly_job,
          detail::outputs_like<batch::hyperbolic_outputs, Job> To = batch::hyperbolic_outputs<Job>>
KEPLER_ALWAYS_INLINE status hyperbolic_anomaly(const detail::input<Job>& M,
                                               const detail::input<Job>& e, To&& to,
                                               isa set = best_isa()) noexcept {
    return KEPLER_RUN(Job{}, set, M, e, detail::as<batch::hyperbolic_outputs, Job, To>(to));
}

/// The nearest number of the output's type to the root of E - e sin E = M.
template <class Job = detail::cr_eccentric_anomaly_job>
KEPLER_ALWAYS_INLINE status cr_eccentric_anomaly(const detail::input<Job>& M,
                                                 const detail::input<Job>& e,
                                                 const detail::output<Job>& E,
                                                 isa set = best_isa()) noexcept {
    return KEPLER_RUN(Job{{}, E.precision == detail::digits<float>}, set, M, e, E);
}

/// The nearest number of the output's type to the root of e sinh H - H = M.
template <class Job = detail::cr_hyperbolic_anomaly_job>
KEPLER_ALWAYS_INLINE status cr_hyperbolic_anomaly(const detail::input<Job>& M,
                                                  const detail::input<Job>& e,
                                                  const detail::output<Job>& H,
                                                  isa set = best_isa()) noexcept {
    return KEPLER_RUN(Job{{}, H.precision == detail::digits<float>}, set, M, e, H);
}

/// The true anomaly, for e >= 0. Conics may be mixed.
template <int = 0, class Job = detail::true_anomaly_job,
          detail::outputs_like<batch::circular_outputs, Job> To = batch::circular_outputs<Job>>
KEPLER_ALWAYS_INLINE status true_anomaly(const detail::input<Job>& M, const detail::input<Job>& e,
                                         To&& to, isa set = best_isa()) noexcept {
    return KEPLER_RUN(Job{}, set, M, e, detail::as<batch::circular_outputs, Job, To>(to));
}

/// Solves D + D^3 / 3 = M.
template <class Job = detail::parabolic_job>
KEPLER_ALWAYS_INLINE status parabolic_anomaly(const detail::input<Job>& M,
                                              const detail::output<Job>& D,
                                              isa set = best_isa()) noexcept {
    return KEPLER_RUN(Job{}, set, M, D);
}

/// Solves F + h cos F - k sin F = lambda, for h^2 + k^2 <= 1.
template <class Job = detail::longitude_job,
          detail::outputs_like<batch::circular_outputs, Job> To = batch::circular_outputs<Job>>
KEPLER_ALWAYS_INLINE status eccentric_longitude(const detail::input<Job>& lambda,
                                                const detail::input<Job>& h,
                                                const detail::input<Job>& k, To&& to,
                                                isa set = best_isa()) noexcept {
    return KEPLER_RUN(Job{}, set, lambda, h, k, detail::as<batch::circular_outputs, Job, To>(to));
}

// One anomaly from another:  status name(angle, e, other, isa = best_isa())
#define KEPLER_CONVERSION(name)                                                                    \
    template <class Job = detail::name##_job>                                                      \
    KEPLER_ALWAYS_INLINE status name(const detail::input<Job>& angle, const detail::input<Job>& e, \
                                     const detail::output<Job>& other,                             \
                                     isa set = best_isa()) noexcept {                              \
        return KEPLER_RUN(Job{}, set, angle, e, other);                                            \
    }

KEPLER_CONVERSION(mean_from_eccentric)
KEPLER_CONVERSION(mean_from_hyperbolic)
KEPLER_CONVERSION(mean_from_true)
KEPLER_CONVERSION(true_from_eccentric)
KEPLER_CONVERSION(true_from_hyperbolic)
KEPLER_CONVERSION(eccentric_from_true)
KEPLER_CONVERSION(hyperbolic_from_true)
#undef KEPLER_CONVERSION

// The derivatives at a solution:  status name(cosine, sine, e, partials_outputs, isa = best_isa())
#define KEPLER_PARTIALS(name, curve)                                                              \
    template <class Job = detail::partials_job<detail::curve>,                                    \
              detail::outputs_like<batch::partials_outputs, Job> To =                             \
                  batch::partials_outputs<Job>>                                                   \
    KEPLER_ALWAYS_INLINE status name(const detail::input<Job>& cosine,                            \
                                     const detail::input<Job>& sine, const detail::input<Job>& e, \
                                     To&& to, isa set = best_isa()) noexcept {                    \
        return KEPLER_RUN(Job{}, set, cosine, sine, e,                                            \
                          detail::as<batch::partials_outputs, Job, To>(to));                      \
    }

KEPLER_PARTIALS(eccentric_anomaly_partials, circle)
KEPLER_PARTIALS(hyperbolic_anomaly_partials, hyperbola)
KEPLER_PARTIALS(true_anomaly_partials, any_conic)
#undef KEPLER_PARTIALS

/// The state in the orbit's plane, at a time after periapsis. Conics may be mixed.
template <int = 0, class Job = detail::state_job,
          detail::outputs_like<batch::state_outputs, Job> To = batch::state_outputs<Job>>
KEPLER_ALWAYS_INLINE status state_at(const detail::structs<Job, conic>& orbits,
                                     const detail::input<Job>& times, To&& to,
                                     isa set = best_isa()) noexcept {
    return KEPLER_RUN(Job{}, set, orbits, times, detail::as<batch::state_outputs, Job, To>(to));
}

/// Each state after dt. `now` may also be {x, y, z, vx, vy, vz}, an input each. Conics may be
/// mixed.
template <int = 0, class Job = detail::step_job,
          detail::outputs_like<batch::cartesian_outputs, Job> To = batch::cartesian_outputs<Job>>
KEPLER_ALWAYS_INLINE status propagate(const detail::states<Job>& now, const detail::input<Job>& mu,
                                      const detail::input<Job>& dt, To&& to,
                                      isa set = best_isa()) noexcept {
    return KEPLER_RUN(Job{}, set, now, mu, dt, detail::as<batch::cartesian_outputs, Job, To>(to));
}

/// The state of each orbit, dt after its epoch, from any kind of elements.
template <int = 0, class Job = detail::cartesian_job,
          detail::outputs_like<batch::cartesian_outputs, Job> To = batch::cartesian_outputs<Job>>
KEPLER_ALWAYS_INLINE status to_cartesian(const detail::elements<Job>& orbits,
                                         const detail::input<Job>& mu, const detail::input<Job>& dt,
                                         To&& to, isa set = best_isa()) noexcept {
    return KEPLER_RUN(Job{{}, detail::elements_kind{orbits.which()}}, set, orbits, mu, dt,
                      detail::as<batch::cartesian_outputs, Job, To>(to));
}

/// The same as propagate, with the state transition matrices, into an array of `transition`.
template <class Job = detail::transition_job>
KEPLER_ALWAYS_INLINE status propagate_with_transition(
    const detail::states<Job>& now, const detail::input<Job>& mu, const detail::input<Job>& dt,
    const detail::structs_out<Job, transition>& to, isa set = best_isa()) noexcept {
    return KEPLER_RUN(Job{}, set, now, mu, dt, to);
}

// The elements of each state:  status to_name(states, mu, array of name_elements, isa = best_isa())
#define KEPLER_ELEMENTS(name)                                                                    \
    template <class Job = detail::elements_job>                                                  \
    KEPLER_ALWAYS_INLINE status to_##name(                                                       \
        const detail::states<Job>& now, const detail::input<Job>& mu,                            \
        const detail::structs_out<Job, name##_elements>& to, isa set = best_isa()) noexcept {    \
        return KEPLER_RUN(Job{{}, detail::kind_of<name##_elements>, to.kind != 0}, set, now, mu, \
                          to);                                                                   \
    }

KEPLER_ELEMENTS(cometary)
KEPLER_ELEMENTS(keplerian)
KEPLER_ELEMENTS(classical)
KEPLER_ELEMENTS(modified_equinoctial)
#undef KEPLER_ELEMENTS

/// The time at which each orbit's true anomaly is f. Conics may be mixed.
template <class Job = detail::time_job>
KEPLER_ALWAYS_INLINE status time_since_periapsis(const detail::structs<Job, conic>& orbits,
                                                 const detail::input<Job>& f,
                                                 const detail::output<Job>& times,
                                                 isa set = best_isa()) noexcept {
    return KEPLER_RUN(Job{}, set, orbits, f, times);
}

/// The times until each body's distance next falls, and next rises, through the radius.
template <class Job = detail::radius_job,
          detail::outputs_like<batch::crossing_outputs, Job> To = batch::crossing_outputs<Job>>
KEPLER_ALWAYS_INLINE status time_to_radius(const detail::states<Job>& now,
                                           const detail::input<Job>& mu,
                                           const detail::input<Job>& radius, To&& to,
                                           isa set = best_isa()) noexcept {
    return KEPLER_RUN(Job{}, set, now, mu, radius,
                      detail::as<batch::crossing_outputs, Job, To>(to));
}

/// The time until each body next passes periapsis.
template <class Job = detail::periapsis_job>
KEPLER_ALWAYS_INLINE status time_to_periapsis(const detail::states<Job>& now,
                                              const detail::input<Job>& mu,
                                              const detail::output<Job>& times,
                                              isa set = best_isa()) noexcept {
    return KEPLER_RUN(Job{}, set, now, mu, times);
}

/// Solves Lambert's problem, into an array of `transfer`. States also serve as positions, and the
/// revolutions may be an array of integers.
template <class Job = detail::lambert_job>
KEPLER_ALWAYS_INLINE status lambert(const detail::positions<Job>& from,
                                    const detail::positions<Job>& to, const detail::input<Job>& mu,
                                    const detail::input<Job>& dt,
                                    const detail::positions<Job>& normal,
                                    const detail::counts<Job>& revolutions,
                                    const detail::structs_out<Job, transfer>& transfers,
                                    isa set = best_isa()) noexcept {
    return KEPLER_RUN(Job{}, set, from, to, mu, dt, normal, revolutions, transfers);
}

/// The least dt for which that has a solution.
template <class Job = detail::least_time_job>
KEPLER_ALWAYS_INLINE status lambert_least_time(const detail::positions<Job>& from,
                                               const detail::positions<Job>& to,
                                               const detail::input<Job>& mu,
                                               const detail::positions<Job>& normal,
                                               const detail::counts<Job>& revolutions,
                                               const detail::output<Job>& times,
                                               isa set = best_isa()) noexcept {
    return KEPLER_RUN(Job{}, set, from, to, mu, normal, revolutions, times);
}

/// The radial velocity of each orbit, of either kind, at each time.
template <class Job = detail::observer_job<detail::observable::velocity>>
KEPLER_ALWAYS_INLINE status radial_velocity(const detail::timed_orbits<Job>& orbits,
                                            const detail::input<Job>& K,
                                            const detail::input<Job>& times,
                                            const detail::output<Job>& v,
                                            isa set = best_isa()) noexcept {
    return KEPLER_RUN(Job{{}, orbits.which() == 1}, set, orbits, K, times, v);
}

/// The same with its derivatives.
template <class Job = detail::observer_job<detail::observable::gradient>,
          detail::outputs_like<batch::gradient_outputs, Job> To = batch::gradient_outputs<Job>>
KEPLER_ALWAYS_INLINE status radial_velocity_gradient(const detail::timed_orbits<Job>& orbits,
                                                     const detail::input<Job>& K,
                                                     const detail::input<Job>& times, To&& to,
                                                     isa set = best_isa()) noexcept {
    return KEPLER_RUN(Job{{}, orbits.which() == 1}, set, orbits, K, times,
                      detail::as<batch::gradient_outputs, Job, To>(to));
}

/// The position on the sky.
template <class Job = detail::observer_job<detail::observable::sky>,
          detail::outputs_like<batch::sky_outputs, Job> To = batch::sky_outputs<Job>>
KEPLER_ALWAYS_INLINE status sky_position(const detail::timed_orbits<Job>& orbits,
                                         const detail::input<Job>& a,
                                         const detail::input<Job>& inclination,
                                         const detail::input<Job>& ascending_node,
                                         const detail::input<Job>& times, To&& to,
                                         isa set = best_isa()) noexcept {
    return KEPLER_RUN(Job{{}, orbits.which() == 1}, set, orbits, a, inclination, ascending_node,
                      times, detail::as<batch::sky_outputs, Job, To>(to));
}

/// Each orbit as the other kind.
template <class Job = detail::observer_job<detail::observable::other_kind>>
KEPLER_ALWAYS_INLINE status by_periapsis(const detail::structs<Job, orbit_by_conjunction>& orbits,
                                         const detail::structs_out<Job, orbit_by_periapsis>& to,
                                         isa set = best_isa()) noexcept {
    return KEPLER_RUN(Job{{}, true}, set, orbits, to);
}

template <class Job = detail::observer_job<detail::observable::other_kind>>
KEPLER_ALWAYS_INLINE status by_conjunction(const detail::structs<Job, orbit_by_periapsis>& orbits,
                                           const detail::structs_out<Job, orbit_by_conjunction>& to,
                                           isa set = best_isa()) noexcept {
    return KEPLER_RUN(Job{}, set, orbits, to);
}
