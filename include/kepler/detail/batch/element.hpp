// A request by its job's scalar call: all of a portable one, and a vector's rare lanes.
#pragma once

#include <kepler/detail/batch/request.hpp>

#include <utility>

namespace kepler::detail::inline KEPLER_FLAGS {

/// Finds the results of element i from its inputs, and counts it if it is invalid.
template <class Job, class T, std::size_t... Input>
KEPLER_ALWAYS_INLINE void run_element(const request<Job>& call, std::size_t i, const T* in,
                                      T (&out)[Job::outputs], tally& invalid,
                                      std::index_sequence<Input...> /*each*/) noexcept {
    const auto results = run_one(call, in[Input]...);
    static_assert(sizeof results >= sizeof out);
    // One by one: a load of two that were stored apart would wait for them.
    KEPLER_UNROLL
    for (std::size_t k = 0; k < Job::outputs; ++k) {
        out[k] =
            rounded(strided<T>{reinterpret_cast<const unsigned char*>(&results), sizeof(T)}[k]);
    }
    if (is_nan(out[0])) [[unlikely]] {
        invalid.add({1, i, !(is_nan(in[Input]) || ...)});
    }
}

/// The same, once for all instruction sets.
template <class Job, class T>
KEPLER_NEVER_INLINE void run_rare(const request<Job>& call, std::size_t i, const T* in,
                                  T (&out)[Job::outputs], tally& invalid) noexcept {
    run_element(call, i, in, out, invalid, std::make_index_sequence<Job::inputs>{});
}

/// A runner that stores each element before it reads the next.
template <class Job, class T>
KEPLER_NEVER_INLINE tally run_elements(const request<Job>& call, batch::isa /*set*/,
                                       std::size_t begin, std::size_t end) noexcept {
    tally invalid;
    for (std::size_t i = begin; i < end; ++i) {
        T in[Job::inputs];
        KEPLER_UNROLL
        for (int k = 0; k < Job::inputs; ++k) {
            in[k] = call.inputs[k].template read<T>(i);
        }
        T out[Job::outputs];
        run_element(call, i, in, out, invalid, std::make_index_sequence<Job::inputs>{});
        KEPLER_UNROLL
        for (int k = 0; k < Job::outputs; ++k) {
            if (call.wants(k)) {
                call.outputs[k].write(i, out[k]);
            }
        }
    }
    return invalid;
}

}  // namespace kepler::detail
