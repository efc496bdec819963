// Every way to the same answer: the scalar call, and the batch on each instruction set here.
#pragma once

#include "bits/inputs.hpp"

#include <kepler/batch/isa.hpp>
#include <kepler/batch/status.hpp>
#include <kepler/types.hpp>

#include <array>
#include <span>
#include <vector>

namespace support {

enum class call { eccentric, hyperbolic, true_anomaly };
inline constexpr std::array all_calls{call::eccentric, call::hyperbolic, call::true_anomaly};

struct route {
    const char* name;
    bool scalar;
    kepler::batch::isa set;
};

std::vector<route> batch_routes();
std::vector<route> routes();
/// Without the portable batch, which is a loop over the scalar call.
std::vector<route> distinct_routes();

/// For float and double. On the hyperbola, cos and sin are cosh and sinh.
template <class T>
struct solvers {
    using array = std::span<const T>;

    /// A scalar route has no status to give.
    static kepler::batch::status solve_into(call which, const route& way, array M, array e,
                                            const std::array<std::span<T>, 3>& to);

    static std::vector<kepler::circular_angle<T>> solve(call which, const route& way, array M,
                                                        array e);

    /// The correctly rounded E or H.
    static std::vector<T> nearest(call which, const route& way, array M, array e);

    static std::vector<kepler::state<T>> states(const route& way,
                                                std::span<const kepler::conic<T>> orbits,
                                                array times);

    static std::uint64_t hash_of_scalar_calls(std::span<const bits::input<T>> inputs);
    static std::uint64_t hash_of_nearest(std::span<const bits::input<T>> inputs);
};

}  // namespace support
