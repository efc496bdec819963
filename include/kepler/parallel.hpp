// The calls of <kepler/batch.hpp>, spread over OpenMP's threads, with the same bits and status.
//
// Link to the CMake target kepler::parallel, or compile with -fopenmp. Without OpenMP, and for
// short arrays, they run on the calling thread.
#pragma once

#include <kepler/batch.hpp>
#include <kepler/detail/batch/threads.hpp>

namespace kepler::parallel::inline KEPLER_FLAGS::inline KEPLER_THREADS {

using batch::best_isa, batch::isa, batch::status, batch::supported;

template <batch::array_of_reals Array = std::span<const double>>
status eccentric_anomaly(const Array& M, const detail::one_or_many<detail::element_of<Array>>& e,
                         const batch::circular_outputs<detail::element_of<Array>>& to,
                         isa set = best_isa()) noexcept {
    return detail::run_parallel<detail::anomaly_job<detail::circle>>(
        detail::anomaly_request<detail::element_of<Array>>(M, e, to), set);
}

template <batch::array_of_reals Array = std::span<const double>>
status hyperbolic_anomaly(const Array& M, const detail::one_or_many<detail::element_of<Array>>& e,
                          const batch::hyperbolic_outputs<detail::element_of<Array>>& to,
                          isa set = best_isa()) noexcept {
    return detail::run_parallel<detail::anomaly_job<detail::hyperbola>>(
        detail::anomaly_request<detail::element_of<Array>>(M, e, to), set);
}

template <batch::array_of_reals Array = std::span<const double>>
status true_anomaly(const Array& M, const detail::one_or_many<detail::element_of<Array>>& e,
                    const batch::circular_outputs<detail::element_of<Array>>& to,
                    isa set = best_isa()) noexcept {
    return detail::run_parallel<detail::true_anomaly_job>(
        detail::anomaly_request<detail::element_of<Array>>(M, e, to), set);
}

template <batch::array_of_reals Array = std::span<const double>>
status state_at(const detail::one_or_many<conic<detail::element_of<Array>>>& orbits,
                const Array& times, const batch::state_outputs<detail::element_of<Array>>& to,
                isa set = best_isa()) noexcept {
    return detail::run_parallel<detail::state_job>(
        detail::state_request<detail::element_of<Array>>(orbits, times, to), set);
}

template <batch::array_of_conics Array>
status state_at(const Array& orbits, detail::field_of<Array> time,
                const batch::state_outputs<detail::field_of<Array>>& to,
                isa set = best_isa()) noexcept {
    return detail::run_parallel<detail::state_job>(
        detail::state_request<detail::field_of<Array>>(orbits, time, to), set);
}

}  // namespace kepler::parallel::inline KEPLER_FLAGS::inline KEPLER_THREADS
