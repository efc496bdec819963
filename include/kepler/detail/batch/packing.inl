// Between columns of any stride and type, and a block's rows of packed numbers. All jobs share it.
// Needs from its includer: an instruction set's region, KEPLER_STAGE and request.hpp.
#ifndef KEPLER_STAGE  // opened by itself, in an editor
#include <kepler/detail/batch/standalone.hpp>
#endif

/// The elements of a block.
struct stretch {
    std::size_t begin;
    std::size_t count;
    std::size_t padded;  ///< the count that fills the lanes
    std::size_t pitch;   ///< from one row to the next

    /// Whether the caller's own memory can serve as the row.
    template <class T>
    [[nodiscard]] KEPLER_STAGE bool lies_packed(const column& whole) const noexcept {
        return count == padded && whole.is_packed<T>() && whole.first != nullptr;
    }
};

/// Moves two neighbouring fields of a struct together, as far as they fill registers. Returns how
/// many elements that was: none, unless these two columns are such fields.
template <bool Store, class T>
KEPLER_STAGE std::size_t move_pairs(const column& a, const column& b, const stretch& part,
                                    T* row) noexcept {
    std::size_t i = 0;
    if constexpr (std::same_as<T, double>) {
        if (a.precision != digits<T> || b.precision != digits<T> || a.stride != b.stride ||
            a.stride == 0 || a.is_packed<T>() || a.first == nullptr ||
            a.first + sizeof(T) != b.first) {
            return 0;
        }
        // A register of pairs holds those of every other lane. firsts() and seconds() sort two
        // such registers, both ways.
        using Ops = ops<T>;
        const column pairs{a.at(part.begin), a.stride, digits<T>};
        const std::size_t count = part.count;
        for (T* next_row = row + part.pitch; i + Ops::width <= count; i += Ops::width) {
            T* places[Ops::width];
            KEPLER_UNROLL
            for (std::size_t lane = 0; lane < Ops::width; ++lane) {
                places[lane] = reinterpret_cast<T*>(pairs.at(i + lane));
            }
            prefetch(places[0], pairs.stride * static_cast<std::ptrdiff_t>(count));
            const auto one = Store ? Ops::load(row + i) : Ops::load_pairs(places);
            const auto two = Store ? Ops::load(next_row + i) : Ops::load_pairs(places + 1);
            if constexpr (Store) {
                Ops::store_pairs(places, Ops::firsts(one, two));
                Ops::store_pairs(places + 1, Ops::seconds(one, two));
            } else {
                Ops::store(row + i, Ops::firsts(one, two));
                Ops::store(next_row + i, Ops::seconds(one, two));
            }
        }
    }
    return i;
}

/// Fills a row from element i on. It stores whole registers: a load of one that was stored in
/// pieces would wait for them.
template <class From, class T>
KEPLER_STAGE void pack(strided<From> from, std::size_t i, stretch part, T* row) noexcept {
    using R = single<T>;
    for (; i + R::size <= part.count && from.stride == sizeof(From); i += R::size) {
        R::gather(strided<From>{from.first, sizeof(From)}.past(i), R::size - 1).store(row + i);
    }
    for (; i + R::size <= part.count; i += R::size) {
        R::gather(from.past(i), R::size - 1).store(row + i);
    }
    for (; i < part.padded; i += R::size) {
        const std::size_t first = lesser(i, part.count - 1);
        R::gather(from.past(first), part.count - 1 - first).store(row + i);
    }
}

/// Stores a row from element i on.
template <class To, class T>
KEPLER_ALWAYS_INLINE void unpack(column to, std::size_t i, std::size_t count,
                                 const T* row) noexcept {
    constexpr std::size_t width = single<T>::size;
    for (; i + width <= count && to.stride == sizeof(To); i += width) {
        To some[width];
        KEPLER_UNROLL
        for (std::size_t lane = 0; lane < width; ++lane) {
            some[lane] = static_cast<To>(row[i + lane]);
        }
        std::memcpy(to.at(i), some, sizeof some);
    }
    for (; i < count; ++i) {
        const auto one = static_cast<To>(row[i]);
        std::memcpy(to.at(i), &one, sizeof one);
    }
}

/// Finds a packed row for each input. That of one value is filled for the first block alone.
template <class T>
KEPLER_NEVER_INLINE void open_inputs(const column* inputs, int count, const stretch& part,
                                     bool is_first, T* row, const T** found) noexcept {
    std::size_t paired = 0;
    for (int k = 0; k < count; ++k, row += part.pitch) {
        const column& from = inputs[k];
        if (k % 2 == 0) {
            paired = k + 1 < count ? move_pairs<false>(from, inputs[k + 1], part, row) : 0;
        }
        found[k] = row;
        if (part.lies_packed<T>(from)) {
            found[k] = reinterpret_cast<const T*>(from.first) + part.begin;
        } else if (from.stride == 0) {
            const single<T> value(from.read<T>(0));
            for (std::size_t i = 0; is_first && i < part.padded; i += single<T>::size) {
                value.store(row + i);
            }
        } else if (from.precision == digits<float>) {
            pack(strided<float>{from.at(part.begin), from.stride}, paired, part, row);
        } else if constexpr (std::same_as<T, double>) {
            pack(strided<double>{from.at(part.begin), from.stride}, paired, part, row);
        }
    }
}

/// Stores the wanted outputs that did not lie packed. No array is wider than T.
template <class T>
KEPLER_NEVER_INLINE void close_outputs(const column* outputs, int count, const stretch& part,
                                       T* row) noexcept {
    std::size_t paired = 0;
    for (int k = 0; k < count; ++k, row += part.pitch) {
        const column& whole = outputs[k];
        if (k % 2 == 0) {
            paired = k + 1 < count ? move_pairs<true>(whole, outputs[k + 1], part, row) : 0;
        }
        if (whole.first != nullptr && !part.lies_packed<T>(whole)) {
            const column to{whole.at(part.begin), whole.stride, whole.precision};
            if (to.precision == digits<T>) {
                unpack<T>(to, paired, part.count, row);
            } else if constexpr (std::same_as<T, double>) {
                unpack<float>(to, paired, part.count, row);
            }
        }
    }
}
