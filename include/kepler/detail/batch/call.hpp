// From the arguments of an array call to its status. A short call pays for this too, so it is all
// inlined, and most of it is then known to the compiler.
#pragma once

#include <kepler/detail/batch/arguments.hpp>

#include <cstdint>

namespace kepler::detail::inline KEPLER_FLAGS {

/// The operands of a call, one for each column.
template <class Job>
class operands {
    static constexpr int count = Job::inputs + Job::outputs;

public:
    template <class... Arguments>
    KEPLER_ALWAYS_INLINE explicit operands(const Arguments&... arguments) noexcept {
        (add(arguments), ...);
        KEPLER_UNROLL
        for (int k = 0; k < count; ++k) {
            all[k].follows = all[k].follows || k >= added;
        }
    }

    /// That of the arrays, if they agree.
    [[nodiscard]] KEPLER_ALWAYS_INLINE std::size_t length() const noexcept {
        std::size_t size = 0;
        KEPLER_UNROLL
        for (const operand<Job>& each : all) {
            size = each.is_array() ? each.size : size;
        }
        return size;
    }

    /// Why the call must write nothing, if it must.
    [[nodiscard]] KEPLER_ALWAYS_INLINE batch::failure refusal(batch::isa set) const noexcept {
        const std::size_t size = length();
        KEPLER_UNROLL
        for (const operand<Job>& each : all) {
            if (each.is_array() && each.size != size) [[unlikely]] {
                return batch::failure::lengths_differ;
            }
        }
        KEPLER_UNROLL
        for (const operand<Job>& each : all) {
            if (each.is_array() && each.numbers.first == nullptr && size != 0) [[unlikely]] {
                return batch::null_array;
            }
        }
        KEPLER_UNROLL
        for (int out = Job::inputs; out < count; ++out) {
            KEPLER_UNROLL
            for (int k = 0; k < out; ++k) {
                const column& a = all[out].numbers;
                const column& b = all[k].numbers;
                if (overlap(a, b, size) &&
                    (k >= Job::inputs || a.first != b.first || a.stride != b.stride)) [[unlikely]] {
                    return k >= Job::inputs ? batch::outputs_overlap : batch::output_overlaps_input;
                }
            }
        }
        return batch::supported(set) ? batch::failure::none : batch::failure::unsupported_isa;
    }

    /// Sets the columns of a call that is not empty, and returns the runner of its widest numbers.
    KEPLER_ALWAYS_INLINE runner<Job> fill(request<Job>& call) const noexcept {
        runner<Job> run = nullptr;
        int precision = 0;
        column last{};
        KEPLER_UNROLL
        for (int k = 0; k < count; ++k) {
            const column& own = all[k].numbers;
            const auto next = last.precision == digits<float> ? sizeof(float) : sizeof(double);
            last = all[k].follows ? column{last.first + next, last.stride, last.precision} : own;
            (k < Job::inputs ? call.inputs[k] : call.outputs[k - Job::inputs]) = last;
            if (all[k].is_array() && precision < own.precision) {
                precision = own.precision;
                run = all[k].run;
            }
        }
        KEPLER_UNROLL
        for (int k = 0; k < Job::inputs; ++k) {
            const column& value = all[k].numbers;
            if constexpr (keeps_floats<Job>) {
                if (precision == digits<float> && value.precision == digits<double> &&
                    fits_floats(call.job, k, value.read<double>(0))) {
                    continue;
                }
            }
            if (precision < value.precision) {
                precision = value.precision;
                run = all[k].run;
            }
        }
        return run;
    }

private:
    /// Whether these are two arrays, of this length, that share a byte.
    KEPLER_ALWAYS_INLINE static bool overlap(const column& a, const column& b,
                                             std::size_t size) noexcept {
        const auto a_end = reinterpret_cast<std::uintptr_t>(a.first) + size * std::size_t(a.stride);
        return a.stride != 0 && b.stride != 0 &&
               a_end - 1 - reinterpret_cast<std::uintptr_t>(b.first) <
                   size * std::size_t(a.stride + b.stride) - 1 &&
               size != 0;
    }

    template <class Argument>
    KEPLER_ALWAYS_INLINE void add(const Argument& given) noexcept {
        if constexpr (std::derived_from<Argument, operand<Job>>) {
            all[added++] = given;
            if constexpr (requires { given.others; }) {
                KEPLER_UNROLL
                for (const operand<Job>& field : given.others) {
                    all[added++] = field;
                }
            }
        } else if constexpr (Job::outputs == 3) {
            const auto& [a, b, c] = given;
            add_outputs(a, b, c);
        } else if constexpr (Job::outputs == 4) {
            const auto& [a, b, c, d] = given;
            add_outputs(a, b, c, d);
        } else {
            const auto& [a, b, c, d, e, f] = given;
            add_outputs(a, b, c, d, e, f);
        }
    }

    template <class... Fields>
    KEPLER_ALWAYS_INLINE void add_outputs(const Fields&... fields) noexcept {
        (add<output<Job>>(fields), ...);
    }

    operand<Job> all[count];
    int added = 0;
};

/// Runs a request on the calling thread.
struct on_this_thread {
    template <class Job>
    KEPLER_ALWAYS_INLINE static tally spread(runner<Job> run, const request<Job>& call,
                                             batch::isa set, std::size_t size) noexcept {
        return run(call, set, 0, size);
    }
};

/// The whole of an array call. The arguments are its inputs, and then its outputs.
template <class Threads, class Job, class... Arguments>
KEPLER_ALWAYS_INLINE batch::status call(const Job& job, batch::isa set,
                                        const Arguments&... arguments) noexcept {
    const operands<Job> given(arguments...);
    const batch::failure refusal = given.refusal(set);
    if (refusal != batch::failure::none || given.length() == 0) [[unlikely]] {
        return {refusal};
    }
    request<Job> whole;  // of an aggregate, GCC would first clear all
    whole.job = job;
    const runner<Job> run = given.fill(whole);
    return Threads::spread(run, whole, set, given.length()).status();
}

}  // namespace kepler::detail
