// A request on lanes, a block at a time. A job sees only packed numbers that fill its lanes: the
// caller's own where they lie so, and otherwise a copy on the stack.
//
// Needs from its includer: an instruction set's region, KEPLER_STAGE and element.hpp.
#ifndef KEPLER_STAGE  // opened by itself, in an editor
#include <kepler/detail/batch/standalone.hpp>
#endif

#include <kepler/detail/batch/packing.inl>

/// The groups of a block: as many as fill it, or for a single register only one.
template <class V>
inline constexpr int most_groups =
    V::registers_in_flight == 1 ? 1 : static_cast<int>(block_bytes / sizeof(V));

/// The elements that go through a job's stages together, in groups that each fill the lanes. Lanes
/// past the end repeat the last element.
template <class Job, class V>
struct block {
    using T = typename V::number;

    /// With many columns, fewer groups fit the first-level cache.
    static constexpr int most =
        Job::inputs + Job::outputs > 8 ? most_groups<V> / 2 : most_groups<V>;
    static constexpr std::size_t lanes = V::size;
    static constexpr std::size_t capacity = most * lanes;

    const request<Job>& call;
    tally& invalid;
    std::size_t begin;
    std::size_t count;
    int filled;
    const T* from[Job::inputs];
    T* to[Job::outputs];

    KEPLER_STAGE block(const request<Job>& whole, tally& found) noexcept
        : call(whole), invalid(found) {}

    [[nodiscard]] KEPLER_STAGE int groups() const noexcept { return most == 1 ? 1 : filled; }

    [[nodiscard]] KEPLER_STAGE V input(int which, int group) const noexcept {
        return V::load(place(from[which], group));
    }

    /// Stores a group's results, after which its inputs may be gone. Lanes that are not ordinary
    /// are invalid, or for the scalar call.
    template <class... Results>
    KEPLER_STAGE void output(int group, const typename V::mask& ordinary,
                             const Results&... results) const noexcept {
        int k = 0;
        if (ordinary.all()) [[likely]] {
            (results.store(place(to[k++], group)), ...);
        } else {
            T aside[Job::outputs][lanes];
            (results.store(aside[k++]), ...);
            complete(group, ~ordinary.bits(), aside);
        }
    }

private:
    /// A block touches memory in two bursts, which the processor does not foresee by itself.
    template <class Number>
    KEPLER_STAGE static Number* place(Number* row, int group) noexcept {
        row += static_cast<std::size_t>(group) * lanes;
        KEPLER_UNROLL
        for (std::size_t i = 0; i < lanes && most > 1; i += 64 / sizeof(T)) {
            prefetch(row + i, capacity * sizeof(T));
        }
        return row;
    }

    KEPLER_NEVER_INLINE void complete(int group, std::uint64_t left,
                                      T (&aside)[Job::outputs][lanes]) const noexcept {
        const std::size_t first = static_cast<std::size_t>(group) * lanes;
        left &= ~std::uint64_t{0} >> (64 - lesser(lanes, count - first));
        if constexpr (requires { valid_lanes(*this, group); }) {
            const typename V::mask valid = valid_lanes(*this, group);
            if (std::uint64_t bad = left & ~valid.bits(); bad != 0) {
                left ^= bad;
                const auto lane = static_cast<std::size_t>(std::countr_zero(bad));
                const auto many = static_cast<std::size_t>(std::popcount(bad));
                KEPLER_UNROLL
                for (const T* row : from) {
                    const V x = V::load(row + first);
                    bad &= (x <= x).bits();
                }
                invalid.add({many, begin + first + lane, bad != 0});
                KEPLER_UNROLL
                for (T* row : aside) {
                    select(valid, V::load(row), V(not_a_number<T>())).store(row);
                }
            }
        }
        for (; left != 0; left &= left - 1) {
            const auto lane = static_cast<std::size_t>(std::countr_zero(left));
            T in[Job::inputs];
            T out[Job::outputs];
            for (int k = 0; k < Job::inputs; ++k) {
                in[k] = from[k][first + lane];
            }
            run_rare(call, begin + first + lane, in, out, invalid);
            for (int k = 0; k < Job::outputs; ++k) {
                aside[k][lane] = out[k];
            }
        }
        KEPLER_UNROLL
        for (int k = 0; k < Job::outputs; ++k) {
            V::load(aside[k]).store(to[k] + first);
        }
    }
};

/// What follows from a block's first few inputs alone. A job sets `count` of them, and reads one
/// for each group: where those inputs are one value for all, they are the same one.
template <class Part, int Inputs, class Block>
struct shared {
    Part parts[Block::most];
    int count = 1;

    KEPLER_STAGE explicit shared(const Block& io) noexcept {
        for (int k = 0; k < Inputs; ++k) {
            count = io.call.inputs[k].stride != 0 ? io.groups() : count;
        }
    }
    KEPLER_STAGE Part& operator[](int group) noexcept { return parts[lesser(group, count - 1)]; }
};

template <class V, class Job>
KEPLER_NEVER_INLINE tally run_blocks(const request<Job>& call, std::size_t begin,
                                     std::size_t end) noexcept {
    using T = typename V::number;
    constexpr std::size_t capacity = block<Job, V>::capacity;
    alignas(64) T inputs[Job::inputs * capacity];
    alignas(64) T outputs[Job::outputs * capacity];
    tally invalid;
    block<Job, V> io(call, invalid);
    for (io.begin = begin; io.begin < end; io.begin += capacity) {
        io.count = lesser(capacity, end - io.begin);
        const std::size_t padded = (io.count + V::size - 1) / V::size * V::size;
        io.filled = static_cast<int>(padded / V::size);
        const stretch part{io.begin, io.count, padded, capacity};
        open_inputs(call.inputs, Job::inputs, part, io.begin == begin, inputs, io.from);
        bool copied = false;
        KEPLER_UNROLL
        for (std::size_t k = 0; k < Job::outputs; ++k) {
            const column& to = call.outputs[k];
            const bool direct = part.lies_packed<T>(to);
            io.to[k] = direct ? reinterpret_cast<T*>(to.first) + io.begin : outputs + k * capacity;
            copied = copied || (!direct && to.first != nullptr);
        }
        run_block(io);
        if (copied) {
            close_outputs(call.outputs, Job::outputs, part, outputs);
        }
    }
    return invalid;
}
