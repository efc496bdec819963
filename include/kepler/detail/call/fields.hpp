// The fields of a struct of numbers, as a flat list. Operands and results travel that way between
// the front ends and the solvers.
#pragma once

#include <kepler/detail/math/scaled.hpp>

#include <utility>

namespace kepler::detail::inline KEPLER_FLAGS {

/// A std::array that device code can use.
template <class T, int Count>
struct numbers {
    static constexpr int count = Count;

    T at[Count];
};

template <int Count>
using indices = std::make_index_sequence<Count>;

/// Pointers to the fields of a struct of Ts, or to one T. A copy of the whole struct would load it
/// in wide pieces, which stall on the narrower stores of its fields.
template <class T, class Struct, std::size_t Size = sizeof(T), int Count = sizeof(Struct) / Size>
KEPLER_INLINE constexpr numbers<const T*, Count> fields_in(const Struct& whole) noexcept {
    if constexpr (std::same_as<Struct, numbers<T, Count>>) {
        numbers<const T*, Count> each{};
        KEPLER_UNROLL
        for (int k = 0; k < Count; ++k) {
            each.at[k] = &whole.at[k];
        }
        return each;
    } else if constexpr (Count == 1) {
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
    } else {
        const auto& [a, b, c, d, e, f] = whole;
        return {{&a, &b, &c, &d, &e, &f}};
    }
}

/// Field K of several such lists, counted through all of them.
template <std::size_t K, class Field, int Count, class... Others>
KEPLER_INLINE constexpr auto& field_at(const numbers<Field*, Count>& first,
                                       const Others&... others) noexcept {
    if constexpr (K < Count) {
        return *first.at[K];
    } else {
        return field_at<K - Count>(others...);
    }
}

template <template <class> class Kind, class T, class A, int Count, std::size_t... K>
KEPLER_INLINE constexpr Kind<T> converted(const numbers<const A*, Count>& fields,
                                          std::index_sequence<K...> /*places*/) noexcept {
    if constexpr (scaled_number<A> && !scaled_number<T>) {
        return {static_cast<T>(fields.at[K]->unscaled())...};
    } else {
        return {static_cast<T>(*fields.at[K])...};
    }
}

/// The same struct with fields of another type. Scaled numbers may overflow or underflow here.
template <class T, template <class> class Kind, class A>
KEPLER_INLINE constexpr Kind<T> converted(const Kind<A>& given) noexcept {
    const auto fields = fields_in<A>(given);
    return converted<Kind, T>(fields, indices<decltype(fields)::count>{});
}

/// A struct with NaN in every field.
template <template <class> class Kind, class T, class... Fields>
KEPLER_INLINE constexpr Kind<T> undefined(const Fields&... fields) noexcept {
    if constexpr (sizeof...(Fields) * sizeof(T) == sizeof(Kind<T>)) {
        KEPLER_WITHOUT_INNER_BRACES(return {fields...});
    } else {
        return undefined<Kind, T>(fields..., not_a_number<T>());
    }
}

}  // namespace kepler::detail
