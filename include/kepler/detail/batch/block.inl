// A block of a request, as a job sees it: packed numbers that fill its lanes. They are the caller's
// own where those lie so, and otherwise a copy on the stack.

#include <kepler/detail/batch/packing.inl>
#include <kepler/detail/batch/shared.inl>

/// The groups of a block: as many as fill it, or for a single register only one.
template <class V>
inline constexpr int most_groups =
    V::registers_in_flight == 1 ? 1 : static_cast<int>(block_bytes / sizeof(V));

/// The elements that go through a job's stages together, in groups that each fill the lanes. Lanes
/// past the end repeat the last element.
template <class Job, class V>
class block {
    using T = typename V::number;
    static constexpr std::size_t lanes = V::size;
    static constexpr std::size_t leading = Job::takes::leading;
    static constexpr bool fetches = may_transpose<typename Job::takes>;
    static constexpr bool scatters = may_transpose<typename Job::gives>;

public:
    /// With so many columns, fewer groups fit the first-level cache.
    static constexpr int most = most_groups<V> / (fetches ? 2 : 1);

    const request<Job>& call;
    mutable cached_part<V> kept;
    /// For a job whose valid_lanes() cannot tell from the inputs alone. It sets this before
    /// output().
    mutable typename V::mask solvable;

    [[nodiscard]] KEPLER_STAGE int groups() const noexcept {
        return most == 1 ? 1 : static_cast<int>((count + lanes - 1) / lanes);
    }

    /// A job whose first input may_transpose calls this before it first reads a group. It copies
    /// all inputs to the block's own rows, which are found without a pointer. Structs are
    /// transposed here, and not beforehand, so that this work overlaps with the job's own.
    KEPLER_STAGE void fetch(int group) const noexcept {
        const std::size_t first = first_of(group);
        T* rows = own_inputs + first;
        if (reads == layout::adjacent && first + lanes <= count) [[likely]] {
            move_structs<false, leading, V>(struct_in(first), no_last, rows, capacity, capacity);
        } else if (reads == layout::adjacent) {
            move_structs<false, leading, V>(struct_in(first), count - first - 1, rows, capacity, 0);
        } else if (reads == layout::triples) {
            move_triples<false, V, capacity>(call.inputs.set, begin + first, count - first - 1,
                                             rows);
        } else {
            for (std::size_t k = 0; k < leading; ++k) {
                fetch_row(k, first);
            }
        }
        KEPLER_UNROLL
        for (std::size_t k = leading; k < Job::inputs; ++k) {
            fetch_row(k, first);
        }
    }

    [[nodiscard]] KEPLER_STAGE const T* row(int which) const noexcept {
        return !fetches ? from[which] : own_inputs + static_cast<std::size_t>(which) * capacity;
    }

    [[nodiscard]] KEPLER_STAGE V input(int which, int group) const noexcept {
        return V::load(row(which) + first_of(group));
    }

    KEPLER_STAGE void inputs(int group, V (&all)[Job::inputs]) const noexcept {
        KEPLER_UNROLL
        for (int which = 0; which < Job::inputs; ++which) {
            all[which] = input(which, group);
        }
    }

    /// Stores a group's results, after which its inputs may be gone. Lanes that are not handled are
    /// invalid, or for the scalar fallback. A result may be an array of several.
    template <class... Results>
    KEPLER_STAGE void output(int group, const typename V::mask& handled,
                             const Results&... results) const noexcept {
        const std::size_t first = first_of(group);
        KEPLER_UNROLL
        for (int which = 0; which < (fetches ? 0 : Job::inputs); ++which) {
            look_ahead(from[which] + first);
        }
        if (handled.all() && (most == 1 || first + lanes <= count)) [[likely]] {
            T found[Job::outputs * lanes];
            T* next = found;
            (put(results, next), ...);
            store(first, found);
        } else {
            T aside[Job::outputs * lanes];
            T* next = aside;
            (put(results, next), ...);
            complete(group, ~handled.bits(), aside);
        }
    }

    /// The runner on these lanes.
    KEPLER_NEVER_INLINE static void run(const request<Job>& whole, std::size_t first,
                                        std::size_t end, invalid_elements& found) noexcept {
        block io(whole, found);
        if constexpr (most == 1) {
            io.run_register(first, end - first);
        } else {
            if (io.reads == layout::apart) {
                io.template spread_values<0, leading>(lesser(capacity, end - first));
            }
            io.template spread_values<leading, Job::inputs>(lesser(capacity, end - first));
            for (std::size_t size = io.first_size(first, end); first < end;
                 first += size, size = capacity) {
                io.run_segment(first, lesser(size, end - first));
            }
        }
    }

private:
    static constexpr std::size_t capacity = most * lanes;

    KEPLER_STAGE block(const request<Job>& whole, invalid_elements& found) noexcept
        : call(whole),
          invalid(found),
          reads(layout_of(whole.inputs)),
          writes(layout_of(whole.outputs)) {}

    KEPLER_STAGE static std::size_t first_of(int group) noexcept {
        return static_cast<std::size_t>(group) * lanes;
    }

    KEPLER_STAGE static void put(const V& result, T*& next) noexcept {
        result.store(next);
        next += lanes;
    }

    template <class Result, std::size_t Count>
    KEPLER_STAGE static void put(const Result (&results)[Count], T*& next) noexcept {
        KEPLER_UNROLL
        for (std::size_t i = 0; i < Count; ++i) {
            put(results[i], next);
        }
    }

    /// A long array's first block ends on a cache line, so that no later store spans two.
    [[nodiscard]] KEPLER_STAGE std::size_t first_size(std::size_t first,
                                                      std::size_t end) const noexcept {
        if (end - first < 32 * capacity) {
            return capacity;
        }
        const column out = call.outputs[call.job.wants_first ? 0 : Job::outputs - 1];
        const std::size_t past = reinterpret_cast<std::uintptr_t>(out.first) / sizeof(T) + first;
        return capacity - past % (64 / sizeof(T));
    }

    /// Fills the rows of those of these inputs that are one value for all.
    template <std::size_t From, std::size_t To>
    KEPLER_STAGE void spread_values(std::size_t size) noexcept {
        KEPLER_UNROLL
        for (std::size_t k = From; k < To; ++k) {
            if (call.inputs[k].stride == 0) {
                const V value(call.inputs[k].template read<T>(0, k == Job::takes::integer));
                for (std::size_t i = 0; i < size; i += lanes) {
                    value.store(own_inputs + k * capacity + i);
                }
            }
        }
    }

    KEPLER_NEVER_INLINE void run_segment(std::size_t first, std::size_t size) noexcept {
        begin = first;
        count = size;
        const segment part{begin, count, first_of(groups()), capacity};
        const bool whole = count == part.padded;
        if (const auto moved =
                (reads != layout::apart
                     ? 0
                     : find_rows<0, leading>(call.inputs, whole, own_inputs, from)) |
                find_rows<leading, Job::inputs>(call.inputs, whole, own_inputs, from)) {
            move_arrays<false>(call.inputs, moved, part, own_inputs);
        }
        const auto moved = scatters && writes == layout::adjacent
                               ? 0
                               : find_rows<0, Job::outputs>(call.outputs, true, own_outputs, to);
        run_block(*this);
        if (moved != 0 && writes == layout::apart) {
            move_arrays<true>(call.outputs, moved, part, own_outputs);
        }
    }

    /// The same for an array that one register holds, with no more work than that needs.
    KEPLER_STAGE void run_register(std::size_t first, std::size_t size) noexcept {
        begin = first;
        count = size;
        KEPLER_UNROLL
        for (std::size_t k = 0; k < Job::inputs; ++k) {
            from[k] = own_inputs + k * lanes;
            move_register<false>(call.inputs[k], own_inputs + k * lanes);
        }
        run_block(*this);
    }

    template <bool Store>
    KEPLER_STAGE void move_register(const column& whole, T* own) const noexcept {
        if (whole.precision == digits<T>) [[likely]] {
            move_numbers<Store, T>(whole.at(begin), whole.stride, count, own);
        } else {
            move_numbers<Store, other_than<T>>(whole.at(begin), whole.stride, count, own);
        }
    }

    /// Sets these `rows` to a column's own memory, or else to one of the block's. Returns a bit
    /// for each array that is left to move.
    template <std::size_t From, std::size_t To, class Row, class Operands>
    KEPLER_STAGE std::uint64_t find_rows(const columns<Operands>& all, bool may_lie, T* own,
                                         Row** rows) const noexcept {
        std::uint64_t moved = 0;
        KEPLER_UNROLL
        for (std::size_t k = From; k < To; ++k) {
            rows[k] = own + k * capacity;
            if (all[k].first == nullptr) {
                continue;
            }
            if (may_lie && all[k].template is_packed<T>()) {
                rows[k] = reinterpret_cast<T*>(all[k].first) + begin;
            } else if (!std::is_const_v<Row> || all[k].stride != 0) {
                moved |= std::uint64_t{1} << k;
            }
        }
        return moved;
    }

    /// A block touches memory in two bursts, which the processor does not foresee by itself.
    KEPLER_STAGE static void look_ahead(const T* group) noexcept {
        KEPLER_UNROLL
        for (std::size_t i = 0; i < sizeof(V) && most > 1; i += 64) {
            prefetch(group, capacity * sizeof(T) + i);
        }
    }

    KEPLER_STAGE void fetch_row(std::size_t k, std::size_t first) const noexcept {
        look_ahead(from[k] + first);
        V::load(from[k] + first).store(own_inputs + k * capacity + first);
    }

    // The structs from element i of the block on.
    [[nodiscard]] KEPLER_STAGE column struct_in(std::size_t i) const noexcept {
        return call.inputs.set[0].past(begin + i);
    }
    [[nodiscard]] KEPLER_STAGE column struct_out(std::size_t i) const noexcept {
        return call.outputs.set[0].past(begin + i);
    }

    KEPLER_STAGE void store(std::size_t first, T* found) const noexcept {
        if constexpr (scatters) {
            if (writes == layout::adjacent) {
                move_structs<true, Job::outputs, V>(struct_out(first), no_last, found, lanes,
                                                    capacity);
                return;
            }
        }
        KEPLER_UNROLL
        for (std::size_t k = 0; k < Job::outputs; ++k) {
            if constexpr (most > 1) {
                look_ahead(to[k] + first);
                V::load(found + k * lanes).store(to[k] + first);
            } else if (call.outputs[k].first != nullptr) {
                move_register<true>(call.outputs[k], found + k * lanes);
            }
        }
        if constexpr (scatters && Job::outputs == 6) {
            if (writes == layout::triples) {
                move_triples<true, V, capacity>(call.outputs.set, begin + first, no_last,
                                                own_outputs + first);
            }
        }
    }

    KEPLER_NEVER_INLINE void complete(int group, std::uint64_t left, T* aside) const noexcept {
        const std::size_t first = first_of(group);
        const std::size_t present = lesser(lanes, count - first);
        left &= ~std::uint64_t{0} >> (64 - present);
        if constexpr (requires { valid_lanes(*this, group); }) {
            const typename V::mask valid = valid_lanes(*this, group);
            if (std::uint64_t bad = left & ~valid.bits(); bad != 0) {
                left ^= bad;
                const auto lane = static_cast<std::size_t>(std::countr_zero(bad));
                const auto many = static_cast<std::size_t>(std::popcount(bad));
                KEPLER_UNROLL
                for (int k = 0; k < Job::inputs; ++k) {
                    const V x = input(k, group);
                    bad &= (x <= x).bits();
                }
                invalid.add({many, begin + first + lane, bad != 0});
                KEPLER_UNROLL
                for (std::size_t i = 0; i < Job::outputs * lanes; i += lanes) {
                    select(valid, V::load(aside + i), V(not_a_number<T>())).store(aside + i);
                }
            }
        }
        for (; left != 0; left &= left - 1) {
            const auto lane = static_cast<std::size_t>(std::countr_zero(left));
            numbers<T, Job::inputs> in;
            for (int k = 0; k < Job::inputs; ++k) {
                in.at[k] = row(k)[first + lane];
            }
            const auto out = results_of<Job, T>(call.job, in);
            count_if_nan(out.at[0], in, begin + first + lane, invalid);
            for (std::size_t k = 0; k < Job::outputs; ++k) {
                aside[k * lanes + lane] = out.at[k];
            }
        }
        if (present == lanes || most == 1) {
            store(first, aside);
            return;
        }
        for (std::size_t lane = 0; lane < present; ++lane) {
            KEPLER_UNROLL
            for (std::size_t k = 0; k < Job::outputs; ++k) {
                if (scatters && writes != layout::apart) {
                    std::memcpy(call.outputs[k].at(begin + first + lane), aside + k * lanes + lane,
                                sizeof(T));
                } else {
                    to[k][first + lane] = aside[k * lanes + lane];
                }
            }
        }
    }

    invalid_elements& invalid;
    layout reads;
    layout writes;
    std::size_t begin;
    std::size_t count;
    const T* from[Job::inputs];
    T* to[Job::outputs];
    alignas(64) mutable T own_inputs[Job::inputs * capacity];
    alignas(64) mutable T own_outputs[Job::outputs * capacity];
};
