// What every front end hands to the engine, and what it gets back.
#pragma once

#include <kepler/batch/isa.hpp>
#include <kepler/batch/status.hpp>
#include <kepler/detail/math/arithmetic.hpp>

#include <cstddef>
#include <cstring>
#include <utility>

namespace kepler::detail::inline KEPLER_FLAGS {

/// Numbers of one type, each `stride` bytes past the one before.
template <class T>
struct strided {
    const unsigned char* first;
    std::ptrdiff_t stride;

    [[nodiscard]] KEPLER_ALWAYS_INLINE strided past(std::size_t i) const noexcept {
        return {first + static_cast<std::ptrdiff_t>(i) * stride, stride};
    }
    [[nodiscard]] KEPLER_ALWAYS_INLINE T operator[](std::size_t i) const noexcept {
        T value;
        std::memcpy(&value, past(i).first, sizeof value);
        return value;
    }
};

template <class T>
using other_than = std::conditional_t<std::same_as<T, double>, float, double>;

/// An array, a field of an array of structs, or with a stride of zero one value for all.
struct column {
    unsigned char* first;  ///< null for an output that is not wanted
    std::ptrdiff_t stride;
    int precision;  ///< the digits of float or double; one value may also be of a wider type

    [[nodiscard]] KEPLER_ALWAYS_INLINE unsigned char* at(std::size_t i) const noexcept {
        return first + static_cast<std::ptrdiff_t>(i) * stride;
    }

    /// Of the structs whose first field this is.
    [[nodiscard]] KEPLER_ALWAYS_INLINE column field(std::size_t k) const noexcept {
        return {first + k * (precision == digits<float> ? sizeof(float) : sizeof(double)), stride,
                precision};
    }

    template <class T>
    [[nodiscard]] KEPLER_ALWAYS_INLINE bool is_packed() const noexcept {
        return precision == digits<T> && stride == sizeof(T);
    }

    template <class T>
    [[nodiscard]] KEPLER_ALWAYS_INLINE T read(std::size_t i) const noexcept {
        using Other = other_than<T>;
        if (precision == digits<T>) [[likely]] {
            return strided<T>{first, stride}[i];
        }
        if (float_or_double<T> || precision == digits<Other>) {
            return static_cast<T>(strided<Other>{first, stride}[i]);
        }
        using Wide = std::conditional_t<float_or_double<T>, T, long double>;
        return precision == digits<float> ? static_cast<T>(strided<float>{first, stride}[i])
                                          : static_cast<T>(strided<Wide>{first, stride}[i]);
    }

    template <class T>
    KEPLER_ALWAYS_INLINE void write(std::size_t i, T value) const noexcept {
        if (precision == digits<float>) {
            const auto narrow = static_cast<float>(value);
            std::memcpy(at(i), &narrow, sizeof narrow);
        } else {
            const auto wide = static_cast<double>(value);
            std::memcpy(at(i), &wide, sizeof wide);
        }
    }
};

/// The registers that a job runs on.
enum class pace {
    interleaved,  ///< a few at once, and for an array of one the scalar call
    latency,      ///< the same, and one alone for an array that it holds
    chained,  ///< as many as one long chain needs, for any length: run_one() may round otherwise
};

/// The base of a job. The engine finds these functions of it by their arguments:
///
///     run_one(job, inputs...)       the scalar call: a number or a struct of them, NaN if invalid
///     run_block(block)              the same on lanes; see block.inl
///     valid_lanes(block, group)     optional: spares invalid lanes the scalar call
///     fits_floats(job, input, x)    optional: whether this double may go into lanes of float
template <int Inputs, int Outputs, pace Pace = pace::interleaved>
struct job {
    static constexpr int inputs = Inputs;
    static constexpr int outputs = Outputs;
    static constexpr pace registers = Pace;

    /// Whether its first six inputs may be a struct. Such a job calls block::fetch().
    static constexpr bool takes_states = Inputs >= 6;

    /// The type that it computes in, for arrays of T.
    template <class T>
    using number = working<T>;

    bool wants_first = true;  ///< whether the first output is stored
    bool all_floats = false;  ///< whether the scalar call would give floats
};

/// The inputs or the outputs. Where there are more than three, and the first few are the fields of
/// one array of structs, only the first of those need be set. No call of eight columns or fewer has
/// a struct of over six fields.
template <int Count>
struct columns {
    int fields;  ///< of that struct, or 1
    column set[Count];

    [[nodiscard]] KEPLER_ALWAYS_INLINE column operator[](std::size_t k) const noexcept {
        if (Count > 3 && (k < 6 || Count > 8) && k < static_cast<std::size_t>(fields)) {
            return set[0].field(k);
        }
        return {set[k].first, set[k].stride, set[k].precision};
    }
};

template <class Job>
struct request {
    Job job;
    columns<Job::inputs> inputs;
    columns<Job::outputs> outputs;
};

/// The invalid elements of a request.
struct tally {
    std::size_t count = 0;
    std::size_t first = batch::status::no_index;
    bool of_numbers = false;  ///< whether one of them had no NaN among its inputs

    KEPLER_ALWAYS_INLINE void add(const tally& more) noexcept {
        *this = {count + more.count, lesser(first, more.first), of_numbers || more.of_numbers};
    }

    [[nodiscard]] KEPLER_ALWAYS_INLINE batch::status status() const noexcept {
        return {count == 0 ? batch::failure::none : batch::failure::invalid_input, count, first};
    }
};

/// Works out a request's elements from `begin` up to `end`, on a supported instruction set.
template <class Job>
using runner = void (*)(const request<Job>& call, batch::isa set, std::size_t begin,
                        std::size_t end, tally& invalid) noexcept;

template <class T, int Count>
struct numbers {
    T at[Count];

    static constexpr auto places() noexcept { return std::make_index_sequence<Count>{}; }
};

/// Pointers to the fields of a struct of Ts. A copy of the whole would go in pieces that wait for
/// the stores of its fields.
template <class T, class Struct, std::size_t Size = sizeof(T), int Count = sizeof(Struct) / Size>
KEPLER_ALWAYS_INLINE numbers<const T*, Count> fields_in(const Struct& whole) noexcept {
    if constexpr (Count == 1) {
        return {{&whole}};
    } else if constexpr (Count == 2) {
        const auto& [a, b] = whole;
        return {{&a, &b}};
    } else if constexpr (Count == 3) {
        const auto& [a, b, c] = whole;
        return {{&a, &b, &c}};
    } else if constexpr (Count == 4) {
        const auto& [a, b, c, d] = whole;
        return {{&a, &b, &c, &d}};
    } else if constexpr (requires { whole.by[4]; }) {
        // A value and its derivatives.
        const auto& [a, b] = whole;
        return {{&a, &b[0], &b[1], &b[2], &b[3], &b[4]}};
    } else {
        const auto& [a, b, c, d, e, f] = whole;
        return {{&a, &b, &c, &d, &e, &f}};
    }
}

/// Gives one element's results.
template <class Job, class T>
using scalar_call = numbers<T, Job::outputs> (*)(const Job& job,
                                                 const numbers<T, Job::inputs>& in) noexcept;

/// The bytes of each column that go through the stages together: enough to overlap, and few enough
/// for their problems to stay in the first-level cache.
inline constexpr std::size_t block_bytes = 768;

}  // namespace kepler::detail
