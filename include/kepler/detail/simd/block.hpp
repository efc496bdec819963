// What passes between the batch loop and an instruction set, and all that its kernels include.
#pragma once

#include <kepler/detail/kernel/tuning.hpp>
#include <kepler/detail/node_tables.hpp>
#include <kepler/detail/simd/exponent_view.hpp>

#include <cstdint>

namespace kepler::detail::inline KEPLER_FLAGS {

/// The batch calls, by their inputs: (M, e), (M, e) and (q, e, mu, t).
template <int Curve>
struct anomaly_job {};
struct true_anomaly_job {};
struct state_job {};

inline constexpr int most_columns = 4;

/// A run of elements that fills the lanes. An output that is not wanted is null.
template <class T>
struct block {
    const T* inputs[most_columns];
    T* outputs[most_columns];
    /// Takes the results if some lane is rare, since an output may be an input that it still needs.
    T* aside[most_columns];
};

}  // namespace kepler::detail::inline KEPLER_FLAGS
