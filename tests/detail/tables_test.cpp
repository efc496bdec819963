// Derives the tables again, with Boost.
#include "reference/oracle.hpp"
#include "support/catch.hpp"

#include <kepler/cordic/tables.hpp>
#include <kepler/detail/inverse_two_pi.hpp>

#include <boost/multiprecision/cpp_int.hpp>

namespace {

using table_real = oracle::binary<192>;

template <class T, class Table>
int misrounded_rows(const Table& table, table_real angle, bool hyperbolic) {
    int wrong = 0;
    for (const auto& [stored_angle, cos, sin] : table) {
        const auto truth = oracle::functions_of(angle, hyperbolic);
        const table_real truth_cos = abs(truth.cos) < 1e-50 ? table_real(0) : truth.cos;
        wrong += stored_angle != static_cast<T>(angle) || cos != static_cast<T>(truth_cos) ||
                 sin != static_cast<T>(truth.sin);
        angle /= 2;
    }
    return wrong;
}

using integer = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>,
                                              boost::multiprecision::et_off>;

/// `unit` times atan(1 / n).
integer arccotangent(int n, const integer& unit) {
    integer sum = 0;
    integer power = unit / n;
    for (int odd = 1; power != 0; odd += 2) {
        sum += power / odd;
        power /= -n * n;
    }
    return sum;
}

}  // namespace

TEMPLATE_TEST_CASE("each entry of the paper's tables is correctly rounded", "[tables]", float,
                   double, long double) {
    constexpr int rows = 2 * std::numeric_limits<TestType>::digits + 24;
    CHECK(misrounded_rows<TestType>(kepler::cordic::circular_table<TestType, rows>,
                                    oracle::pi<table_real>() / 2, false) == 0);
    CHECK(misrounded_rows<TestType>(kepler::cordic::hyperbolic_table<TestType, rows>,
                                    2 * boost::math::constants::ln_two<table_real>(), true) == 0);
}

TEST_CASE("the stored digits of 1 / (2 pi) are right", "[tables]") {
    constexpr unsigned bits = 32 * kepler::detail::inverse_two_pi_size;
    const integer unit = integer(1) << (bits + 64);
    // Gauss's formula.
    const integer pi =
        48 * arccotangent(18, unit) + 32 * arccotangent(57, unit) - 20 * arccotangent(239, unit);
    integer stored = 0;
    for (const std::uint32_t word : kepler::detail::inverse_two_pi_words) {
        stored = stored << 32U | word;
    }
    CHECK((stored == (unit << bits) / (2 * pi)));
}
