// Steps in space, on arrays.
#include "arrays.hpp"

namespace kepler::detail::library::inline KEPLER_RELEASE {

KEPLER_COMPILE_JOB(double, step_job)
KEPLER_COMPILE_JOB(double, transition_job)

}  // namespace kepler::detail::library

using namespace kepler::detail;

ptrdiff_t kepler_propagate_n(ptrdiff_t n, const kepler_cartesian* now, ptrdiff_t inc_now,
                             const double* mu, ptrdiff_t inc_mu, const double* dt, ptrdiff_t inc_dt,
                             kepler_cartesian* later) {
    return call_from_c(step_job{}, n, {{now, inc_now}, {mu, inc_mu}, {dt, inc_dt}}, {later});
}

ptrdiff_t kepler_propagate_with_transition_n(ptrdiff_t n, const kepler_cartesian* now,
                                             ptrdiff_t inc_now, const double* mu, ptrdiff_t inc_mu,
                                             const double* dt, ptrdiff_t inc_dt,
                                             kepler_transition* later) {
    return call_from_c(transition_job{}, n, {{now, inc_now}, {mu, inc_mu}, {dt, inc_dt}}, {later});
}
