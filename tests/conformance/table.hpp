// The rows of calls.inl as types, and how to call one on a flat list of numbers.
#pragma once

#include "bits/columns.hpp"

#include <kepler/checked.hpp>
#include <kepler/parallel.hpp>

#include <cmath>
#include <string_view>
#include <tuple>

namespace conformance {

template <class T>
struct samples : bits::motion_columns<T> {
    std::vector<T> M, e, h, k, K, tilt, node, radius, flight, revolutions;
    std::vector<kepler::vector3<T>> from, to, normal;
    std::vector<kepler::conic<T>> conics;
    std::vector<kepler::circular_angle<T>> E, f;
    std::vector<kepler::hyperbolic_angle<T>> H;
    std::vector<kepler::orbit_by_periapsis<T>> by_periapsis;
    std::vector<kepler::orbit_by_conjunction<T>> by_conjunction;

    samples() = default;

    /// Of every size, valid or not.
    explicit samples(std::size_t count) {
        bits::maker<T> make(2018);
        for (const bits::input<T>& each : bits::inputs<T>(count)) {
            add(each, make.next_motion());
        }
    }

    void add(const bits::input<T>& each, const bits::motion<T>& body) {
        const auto angle = static_cast<T>(M.size());
        M.push_back(each.M);
        e.push_back(each.e);
        h.push_back(each.e * std::sin(angle));
        k.push_back(each.e * std::cos(angle));
        conics.push_back({each.q, each.e, each.mu});
        E.push_back(kepler::eccentric_anomaly(each.M, each.e));
        H.push_back(kepler::hyperbolic_anomaly(each.M, each.e));
        f.push_back(kepler::true_anomaly(each.M, each.e));

        bits::motion_columns<T>::add(body);
        const auto seen = body.observation(false);
        by_periapsis.push_back({seen[0], seen[1], seen[2], seen[3]});
        by_conjunction.push_back({seen[0], seen[1], body.now.x, body.now.y});
        K.push_back(seen[4]);
        tilt.push_back(seen[5]);
        node.push_back(seen[6]);

        const auto way = body.transfer();
        radius.push_back(body.comet.periapsis);
        from.push_back(way.from);
        to.push_back(way.to);
        flight.push_back(way.dt);
        normal.push_back(way.normal);
        revolutions.push_back(way.revolutions);
    }
};

/// The fields of all the operands, and then zeros.
using input = double[12];

// NOLINTBEGIN(bugprone-macro-parentheses)
#define KEPLER_CALLER(call) [](auto&&... x) { return call(x...); }
#define KEPLER_ROW(label, call, operands, ...)                                            \
    struct label {                                                                        \
        static constexpr const char* name = #label;                                       \
        static constexpr input inputs[] = {__VA_ARGS__};                                  \
        static constexpr auto columns = [](const auto& in) { return std::tie operands; }; \
        static constexpr auto plain = KEPLER_CALLER(kepler::call);                        \
        static constexpr auto checked = KEPLER_CALLER(kepler::checked::call);             \
        static constexpr auto batch = KEPLER_CALLER(kepler::batch::call);                 \
        static constexpr auto parallel = KEPLER_CALLER(kepler::parallel::call);           \
    };
// NOLINTEND(bugprone-macro-parentheses)
namespace rows {
#include "conformance/calls.inl"
}
#undef KEPLER_ROW
#undef KEPLER_CALLER

/// Calls visit(row) for each.
template <class Visit>
void each_call(const Visit& visit) {
#define KEPLER_ROW(label, ...) visit(rows::label{});
#include "conformance/calls.inl"  // NOLINT(readability-duplicate-include)
#undef KEPLER_ROW
}

template <class Row, class T = double>
using columns_of = decltype(Row::columns(std::declval<samples<T>>()));

template <class Column>
using element_of = typename std::remove_cvref_t<Column>::value_type;

template <class Row>
inline constexpr std::size_t input_count =
    []<class... Columns>(std::tuple<Columns...>* /*unused*/) {
        return (sizeof(element_of<Columns>) + ...) / sizeof(double);
    }(static_cast<columns_of<Row>*>(nullptr));

/// Whether the last input counts revolutions, and so cannot vary.
template <class Row>
inline constexpr bool takes_count = std::string_view(Row::name).starts_with("lambert");

/// Whether it takes only float and double, and so has no derivatives.
template <class Row>
inline constexpr bool rounds_correctly = std::string_view(Row::name).starts_with("cr_");

/// Calls visit(row) for each that takes every number type.
template <class Visit>
void each_generic_call(const Visit& visit) {
    each_call([&]<class Row>(Row row) {
        if constexpr (!rounds_correctly<Row>) {
            visit(row);
        }
    });
}

/// A solution of Kepler's equation, as the partials take it. Its angle is not read.
template <class Operand>
concept solution = requires(Operand given) { given.angle; };

template <class Row>
concept takes_solution = solution<element_of<std::tuple_element_t<0, columns_of<Row>>>>;

template <class T>
constexpr T take(const double* /*kind*/, const T*& next) {
    return *next++;
}

template <class T, template <class> class Kind>
constexpr Kind<T> take(const Kind<double>* /*kind*/, const T*& next) {
    return [&]<std::size_t... K>(std::index_sequence<K...>) {
        return Kind<T>{(static_cast<void>(K), *next++)...};
    }(std::make_index_sequence<sizeof(Kind<double>) / sizeof(double)>());
}

/// One of a row's scalar calls, on operands that are made of these numbers.
template <class Row, class Call, class T>
constexpr auto call_on(Call call, const T* numbers) {
    return [&]<class... Columns>(std::tuple<Columns...>* /*unused*/) {
        return std::apply(
            call, std::tuple{take(static_cast<const element_of<Columns>*>(nullptr), numbers)...});
    }(static_cast<columns_of<Row>*>(nullptr));
}

/// The number type of a result. The calls of a fit give double for float.
template <class Result>
auto number_in(const Result& result) {
    if constexpr (kepler::number<Result>) {
        return result;
    } else {
        return []<template <class> class Kind, class T>(const Kind<T>& whole) {
            return *reinterpret_cast<const T*>(&whole);
        }(result);
    }
}

template <class Result>
inline constexpr std::size_t field_count = [](std::size_t whole, std::size_t part) {
    return whole / part;
}(sizeof(Result), sizeof(number_in(std::declval<Result>())));

template <class Result>
auto fields_of(const Result& result) {
    const auto* first = reinterpret_cast<const decltype(number_in(result))*>(&result);
    return std::vector(first, first + field_count<Result>);
}

}  // namespace conformance
