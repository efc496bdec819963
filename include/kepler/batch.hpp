// The solvers on arrays of double or float, with the widest vectors that the processor has.
//
//     auto status = kepler::batch::eccentric_anomaly(M, e, {.angle = E, .cos = c, .sin = s});
//     kepler::batch::true_anomaly(M, 0.3, {.cos = c, .sin = s});  // one e for all
//
// The bounds are those of the scalar calls. Arrays may have any length and alignment, and an output
// may be the same array as an input. A bad element becomes NaN and is counted in the status; if the
// lengths differ, nothing is written. No call allocates.
#pragma once

#include <kepler/batch/arrays.hpp>
#include <kepler/batch/isa.hpp>
#include <kepler/batch/status.hpp>
#include <kepler/detail/batch/dispatch.hpp>

namespace kepler::batch::inline KEPLER_FLAGS {

/// Solves E - e sin E = M, for 0 <= e <= 1.
template <array_of_reals Array = std::span<const double>>
status eccentric_anomaly(const Array& M, const detail::one_or_many<detail::element_of<Array>>& e,
                         const circular_outputs<detail::element_of<Array>>& to,
                         isa set = best_isa()) noexcept {
    return detail::run_batch<detail::anomaly_job<detail::circle>>(
        detail::anomaly_request<detail::element_of<Array>>(M, e, to), set);
}

/// Solves e sinh H - H = M, for e >= 1.
template <array_of_reals Array = std::span<const double>>
status hyperbolic_anomaly(const Array& M, const detail::one_or_many<detail::element_of<Array>>& e,
                          const hyperbolic_outputs<detail::element_of<Array>>& to,
                          isa set = best_isa()) noexcept {
    return detail::run_batch<detail::anomaly_job<detail::hyperbola>>(
        detail::anomaly_request<detail::element_of<Array>>(M, e, to), set);
}

/// The true anomaly, for e >= 0. Conics may be mixed.
template <array_of_reals Array = std::span<const double>>
status true_anomaly(const Array& M, const detail::one_or_many<detail::element_of<Array>>& e,
                    const circular_outputs<detail::element_of<Array>>& to,
                    isa set = best_isa()) noexcept {
    return detail::run_batch<detail::true_anomaly_job>(
        detail::anomaly_request<detail::element_of<Array>>(M, e, to), set);
}

/// The state of one orbit, or of an orbit each, at times after periapsis. Conics may be mixed.
template <array_of_reals Array = std::span<const double>>
status state_at(const detail::one_or_many<conic<detail::element_of<Array>>>& orbits,
                const Array& times, const state_outputs<detail::element_of<Array>>& to,
                isa set = best_isa()) noexcept {
    return detail::run_batch<detail::state_job>(
        detail::state_request<detail::element_of<Array>>(orbits, times, to), set);
}

/// The state of many orbits, each at the same time after its periapsis.
template <array_of_conics Array>
status state_at(const Array& orbits, detail::field_of<Array> time,
                const state_outputs<detail::field_of<Array>>& to, isa set = best_isa()) noexcept {
    return detail::run_batch<detail::state_job>(
        detail::state_request<detail::field_of<Array>>(orbits, time, to), set);
}

}  // namespace kepler::batch::inline KEPLER_FLAGS
