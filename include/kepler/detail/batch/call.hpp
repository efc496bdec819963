// From the arguments of an array call to its status. A short call pays for this too, so it is all
// inlined, and has no array of operands: most of it is then known to the compiler.
#pragma once

#include <kepler/detail/batch/outputs.hpp>
#include <kepler/detail/batch/overlap.hpp>

#include <cstdint>

namespace kepler::detail::inline KEPLER_FLAGS {

/// A quick test for contiguous arrays, which spares most calls overlap_in().
template <class Job>
KEPLER_UNGUARDED KEPLER_ALWAYS_INLINE bool may_overlap(const operand<Job>& out,
                                                       const operand<Job>& other, bool is_input,
                                                       std::size_t size) noexcept {
    const std::size_t bytes = size * static_cast<std::size_t>(out.stride);
    const auto last = reinterpret_cast<std::uintptr_t>(out.first) + (bytes - 1);
    return last - reinterpret_cast<std::uintptr_t>(other.first) <
               bytes + size * static_cast<std::size_t>(other.stride) - 1 &&
           out.is_array && other.is_array &&
           !(is_input && out.first == other.first && out.stride == other.stride);
}

template <std::size_t Out, class Job, std::size_t... K, class... Operands>
KEPLER_UNGUARDED KEPLER_ALWAYS_INLINE bool may_overlap_earlier(std::size_t size,
                                                               const operand<Job>& out,
                                                               std::index_sequence<K...> /*places*/,
                                                               const Operands&... all) noexcept {
    return ((Job::inputs <= Out && K < Out && may_overlap(out, all, K < Job::inputs, size)) || ...);
}

/// A request, with the values that it points to and the engine of its widest numbers.
template <class Job>
struct prepared {
    request<Job> call;
    double values[Job::inputs];

    template <std::size_t... K, class... Operands>
    KEPLER_UNGUARDED KEPLER_ALWAYS_INLINE engine<Job> fill(const Job& job,
                                                           std::index_sequence<K...> /*places*/,
                                                           const Operands&... all) noexcept {
        call.job = job;
        (set<K>(all), ...);
        call.job.wants_first = call.outputs[0].first != nullptr;

        engine<Job> widest{};
        int precision = 0;
        (widen(widest, precision, all, !all.is_one_value()), ...);
        (widen(widest, precision, all, all.is_one_value() && !goes_as_float(K, all, precision)),
         ...);
        call.job.all_floats = precision == digits<float>;
        return widest;
    }

private:
    template <int K>
    KEPLER_UNGUARDED KEPLER_ALWAYS_INLINE void set(const operand<Job>& given) noexcept {
        if constexpr (K >= Job::inputs) {
            set_columns<K - Job::inputs>(call.outputs, given);
        } else {
            set_columns<K>(call.inputs, given);
            if (given.fields != 0 && given.is_one_value() && given.first == nullptr) {
                values[K] = given.value;
                call.inputs.set[K] = {reinterpret_cast<unsigned char*>(&values[K]), 0,
                                      digits<double>};
            }
        }
    }

    template <int K, class Operands>
    KEPLER_UNGUARDED KEPLER_ALWAYS_INLINE static void set_columns(
        columns<Operands>& to, const operand<Job>& given) noexcept {
        const column whole{static_cast<unsigned char*>(const_cast<void*>(given.first)),
                           given.stride, given.precision};
        const bool as_one = K == 0 && Operands::leading > 1 && given.apart == nullptr;
        if constexpr (K == 0) {
            to.fields = as_one ? given.fields : 1;
        }
        if (K == 0 || given.fields != 0) {
            to.set[K] = whole;
        }
        KEPLER_UNROLL
        for (int k = 0; k < Operands::count - K; ++k) {
            if (!as_one && given.fields > greater(k, 1)) {
                to.set[K + k] = given.apart != nullptr ? given.apart[k]
                                                       : whole.field(static_cast<std::size_t>(k));
            }
        }
    }

    KEPLER_UNGUARDED KEPLER_ALWAYS_INLINE static void widen(engine<Job>& widest, int& precision,
                                                            const operand<Job>& given,
                                                            bool counts) noexcept {
        if (counts && precision < given.precision) {
            precision = given.precision;
            widest.run = given.own.run;
            widest.run_single = given.own.run_single;
        }
    }

    KEPLER_ALWAYS_INLINE bool goes_as_float([[maybe_unused]] int k,
                                            [[maybe_unused]] const operand<Job>& given,
                                            [[maybe_unused]] int precision) noexcept {
        if constexpr (keeps_floats<Job>) {
            return precision == digits<float> && given.precision == digits<double> &&
                   fits_floats(call.job, k, given.value);
        }
        return false;
    }
};

/// Runs a request on the calling thread.
struct on_this_thread {
    /// Whether the processor has the instruction set.
    KEPLER_ALWAYS_INLINE static bool takes(batch::isa set) noexcept {
        return batch::supported(set);
    }

    template <class Job>
    KEPLER_ALWAYS_INLINE static void spread(runner<Job> run, const request<Job>& call,
                                            batch::isa set, std::size_t size,
                                            invalid_elements& invalid) noexcept {
        run(call, set, 0, size, invalid);
    }
};

/// An operand stands for column K; the last one also for any after that.
template <class Threads, class Job, std::size_t... K, class... Operands>
KEPLER_UNGUARDED KEPLER_ALWAYS_INLINE batch::status call_on(const Job& job, batch::isa set,
                                                            std::index_sequence<K...> places,
                                                            const Operands&... all) noexcept {
    std::size_t size = 0;
    static_cast<void>(((size = all.size, all.is_array) || ...));
    if (((all.is_array && all.size != size) || ...)) [[unlikely]] {
        return {batch::failure::lengths_differ};
    }
    if (size == 0) [[unlikely]] {
        return {Threads::takes(set) ? batch::failure::none : batch::failure::unsupported_isa};
    }
    if (((all.is_array && all.first == nullptr) || ...)) [[unlikely]] {
        return {batch::null_array};
    }
    if (!Threads::takes(set)) [[unlikely]] {
        return {batch::failure::unsupported_isa};
    }
    const bool suspect =
        (all.has_gaps || ...) || (may_overlap_earlier<K>(size, all, places, all...) || ...);
    // Each branch has a request of its own, so that the first need not keep it in memory.
    if (size == 1 && !suspect) {
        prepared<Job> one;
        if (const auto find = one.fill(job, places, all...).run_single) {
            invalid_elements invalid;
            const auto in = read_element<double>(one.call, 0);
            store_element(one.call, 0, in, find(Job(one.call.job), in), invalid);
            return invalid.status();
        }
    }
    prepared<Job> whole;
    const runner<Job> run = whole.fill(job, places, all...).run;
    if (suspect) [[unlikely]] {
        if (const batch::failure reason = overlap_in(whole.call, size);
            reason != batch::failure::none) {
            return {reason};
        }
    }
    invalid_elements invalid;
    Threads::spread(run, whole.call, set, size, invalid);
    return invalid.status();
}

/// Pointers to what an argument is made of: operands, or the views of a struct of outputs.
template <class Job, class Argument>
KEPLER_ALWAYS_INLINE auto parts_of(const Argument& given) noexcept {
    if constexpr (requires { given.parts(); }) {
        return given.parts();
    } else if constexpr (std::derived_from<Argument, operand<Job>>) {
        return numbers<const operand<Job>*, 1>{{&given}};
    } else {
        // By their offsets, since some of its members may be arrays.
        using Part = output<made_of<Argument>>;
        numbers<const Part*, field_count<Argument, sizeof(Part)>> parts;
        KEPLER_UNROLL
        for (std::size_t k = 0; k < parts.count; ++k) {
            parts.at[k] = reinterpret_cast<const Part*>(reinterpret_cast<const char*>(&given) +
                                                        k * sizeof(Part));
        }
        return parts;
    }
}

template <class Job>
KEPLER_ALWAYS_INLINE const operand<Job>& as_operand(const operand<Job>& given) noexcept {
    return given;
}

template <class Job, class T>
KEPLER_ALWAYS_INLINE output<Job> as_operand(const view<T>& given) noexcept {
    return given;
}

template <class Threads, class Job, std::size_t... K, class... Parts>
KEPLER_ALWAYS_INLINE batch::status call_on_parts(const Job& job, batch::isa set,
                                                 std::index_sequence<K...> places,
                                                 const Parts&... parts) noexcept {
    return call_on<Threads>(job, set, places, as_operand<Job>(field_at<K>(parts...))...);
}

/// The whole of an array call. The arguments are its inputs, and then its outputs.
template <class Threads, class Job, class... Arguments>
KEPLER_ALWAYS_INLINE batch::status call(const Job& job, batch::isa set,
                                        const Arguments&... arguments) noexcept {
    constexpr int count = (decltype(parts_of<Job>(arguments))::count + ...);
    return call_on_parts<Threads>(job, set, indices<count>{}, parts_of<Job>(arguments)...);
}

}  // namespace kepler::detail
