// Every scalar call: on each number type, checked, and in a constant expression. The sweeps hold
// double to the reference, and these hold the other forms to double.
#include "conformance/table.hpp"
#include "support/catch.hpp"
#include "support/dual.hpp"
#include "support/own_real.hpp"

#include <algorithm>

namespace conformance {
namespace {

using support::dual;

/// A number of any type here, from a double and back. A dual number is a constant.
template <class T>
T number_from(double x) {
    if constexpr (kepler::differentiable<T>) {
        return T(number_from<decltype(T::value)>(x));
    } else {
        return static_cast<T>(x);
    }
}

template <class T>
double double_from(const T& x) {
    if constexpr (kepler::differentiable<T>) {
        return double_from(x.value);
    } else if constexpr (std::same_as<T, support::own_real>) {
        return shown(x);
    } else {
        return static_cast<double>(x);
    }
}

template <class T>
std::vector<T> numbers_from(const input& given) {
    std::vector<T> numbers;
    std::ranges::transform(given, std::back_inserter(numbers), number_from<T>);
    return numbers;
}

/// kepler::checked asks more of a class than this one has.
template <class T>
concept has_checked_calls = !std::same_as<T, support::own_real>;

template <class Row, class T>
void check_invalid(const std::vector<T>& in) {
    CHECK(std::ranges::all_of(fields_of(call_on<Row>(Row::plain, in.data())),
                              [](const auto& x) { return std::isnan(double_from(x)); }));
    if constexpr (has_checked_calls<T>) {
        CHECK_THROWS_AS(call_on<Row>(Row::checked, in.data()), std::domain_error);
    }
}

template <class Row, class T>
void check_number_type(double tolerance) {
    const std::vector<T> valid = numbers_from<T>(Row::inputs[0]);
    const auto expected = fields_of(call_on<Row>(Row::plain, &Row::inputs[0][0]));
    const auto found = fields_of(call_on<Row>(Row::plain, valid.data()));
    for (std::size_t k = 0; k < expected.size(); ++k) {
        CHECK(std::fabs(double_from(found.at(k)) - expected[k]) <=
              tolerance * (1 + std::fabs(expected[k])));
    }
    if constexpr (has_checked_calls<T>) {
        CHECK(double_from(number_in(call_on<Row>(Row::checked, valid.data()))) ==
              double_from(found[0]));
    }
    for (std::size_t i = 1; i < std::size(Row::inputs); ++i) {
        INFO("invalid input " << i);
        check_invalid<Row>(numbers_from<T>(Row::inputs[i]));
    }
    for (std::size_t k = takes_solution<Row> ? 1 : 0; k < input_count<Row>; ++k) {
        for (const double bad : {std::nan(""), HUGE_VAL, -HUGE_VAL}) {
            INFO(bad << " in field " << k);
            std::vector<T> in = valid;
            in[k] = number_from<T>(bad);
            check_invalid<Row>(in);
        }
    }
}

/// Holds first and second derivatives to central differences in long double. f takes a pointer to
/// its inputs.
template <class F>
void check_differences(F f, const input& given, std::size_t count) {
    constexpr long double step = 0x1p-16;
    for (std::size_t i = 0; i < count; ++i) {
        const std::size_t j = i % 2 == 0 ? i : i - 1;
        INFO("by the inputs " << i << " and " << j);
        const auto shifted = [&](int along_i, int along_j) {
            auto in = numbers_from<long double>(given);
            in[i] += along_i * step;
            in[j] += along_j * step;
            return fields_of(f(in.data()));
        };
        auto once = numbers_from<dual<double>>(given);
        auto twice = numbers_from<dual<dual<double>>>(given);
        once[i].slope = twice[i].value.slope = twice[j].slope.value = 1;
        const auto first = fields_of(f(once.data()));
        const auto second = fields_of(f(twice.data()));
        const std::array around{shifted(1, 0),  shifted(-1, 0), shifted(1, 1),
                                shifted(1, -1), shifted(-1, 1), shifted(-1, -1)};
        for (std::size_t k = 0; k < first.size(); ++k) {
            const auto slope = (around[0][k] - around[1][k]) / (2 * step);
            const auto curvature =
                (around[2][k] - around[3][k] - around[4][k] + around[5][k]) / (4 * step * step);
            CHECK(std::fabs(first[k].slope - slope) <= 1e-6 * (1 + std::fabs(slope)));
            CHECK(std::fabs(second[k].value.slope - slope) <= 1e-6 * (1 + std::fabs(slope)));
            CHECK(std::fabs(second[k].slope.slope - curvature) <=
                  1e-5 * (1 + std::fabs(curvature)));
        }
    }
}

#if defined(__SIZEOF_FLOAT128__)
#define WIDE_BUILT_IN long double, __float128
#else
#define WIDE_BUILT_IN long double
#endif

TEMPLATE_TEST_CASE("every call takes every number type, and refuses invalid input", "[number]",
                   double, float, WIDE_BUILT_IN, support::own_real, dual<double>,
                   dual<dual<double>>) {
    each_call([]<class Row>(Row) {
        INFO(Row::name);
        if constexpr (!rounds_correctly<Row> || kepler::detail::float_or_double<TestType>) {
            check_number_type<Row, TestType>(std::same_as<TestType, float> ? 1e-5 : 1e-13);
        }
    });
}

TEST_CASE("every call has first and second derivatives", "[derivatives]") {
    each_generic_call([]<class Row>(Row) {
        INFO(Row::name);
        if constexpr (!takes_solution<Row>) {
            check_differences([](const auto* in) { return call_on<Row>(Row::plain, in); },
                              Row::inputs[0], input_count<Row> - (takes_count<Row> ? 1 : 0));
        }
    });
}

TEST_CASE("so have the partials, of a solution that carries them", "[derivatives]") {
    const auto check = [](auto solve, auto partials, const input& given) {
        INFO(given[0] << ", " << given[1]);
        check_differences([&](const auto* in) { return partials(solve(in[0], in[1]), in[1]); },
                          given, 2);
    };
    for (const double M : {0.5, -3.0}) {
        check(rows::eccentric_anomaly::plain, rows::eccentric_anomaly_partials::plain, {M, 0.5});
        check(rows::hyperbolic_anomaly::plain, rows::hyperbolic_anomaly_partials::plain, {M, 2});
        check(rows::true_anomaly::plain, rows::true_anomaly_partials::plain, {M, 0.5});
        check(rows::true_anomaly::plain, rows::true_anomaly_partials::plain, {M, 2});
    }
}

TEMPLATE_TEST_CASE("a checked call throws just where the plain one returns NaN", "[checked]",
                   double, float) {
    const samples<TestType> in(500);
    each_call([&]<class Row>(Row) {
        for (std::size_t i = 0; i < in.M.size(); ++i) {
            INFO(Row::name << ", sample " << i);
            const auto by = [&](auto call) {
                return std::apply([&](const auto&... each) { return fields_of(call(each[i]...)); },
                                  Row::columns(in));
            };
            if (const auto expected = by(Row::plain); std::isnan(expected[0])) {
                CHECK_THROWS_AS(by(Row::checked), std::domain_error);
            } else {
                CHECK(bits::differences(by(Row::checked), expected) == 0);
            }
        }
    });
}

TEST_CASE("every call is a constant expression", "[bits]") {
    each_call([]<class Row>(Row) {
        INFO(Row::name);
        constexpr auto constant = call_on<Row>(Row::checked, &Row::inputs[0][0]);
        const auto in = numbers_from<double>(Row::inputs[0]);
        CHECK(bits::differences(fields_of(constant),
                                fields_of(call_on<Row>(Row::plain, in.data()))) == 0);
    });
}

}  // namespace
}  // namespace conformance
