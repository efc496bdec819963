// The correctly rounded calls on every route. The phases are tested one by one in
// detail/kernel/enclosures_test.cpp.
#include "bits/columns.hpp"
#include "support/bounds.hpp"
#include "support/hard_roots.hpp"

#include <numbers>

namespace {

template <class T>
void check_nearest(support::call which, const support::region<T>& in) {
    REQUIRE(!in.M.empty());
    const std::vector<T> first =
        support::solvers<T>::nearest(which, support::routes()[0], in.M, in.e);
    support::worst wrong;
    for (std::size_t i = 0; i < first.size(); ++i) {
        const bool right =
            reference::is_nearest(first[i], in.M[i], in.e[i], which == support::call::hyperbolic);
        wrong.note(right ? 0 : 1, {in.M[i], in.e[i]});
    }
    INFO(in.name);
    wrong.check("the rounding", 0);
    for (const auto& way : support::distinct_routes()) {
        INFO(way.name);
        CHECK(support::solvers<T>::nearest(which, way, in.M, in.e) == first);
    }
}

template <class T>
void check_roots(support::call which, const std::vector<T>& M, const std::vector<T>& e,
                 const std::vector<T>& expected) {
    for (const auto& way : support::routes()) {
        INFO(way.name);
        CHECK(support::solvers<T>::nearest(which, way, M, e) == expected);
    }
}

}  // namespace

TEMPLATE_TEST_CASE("the root is the nearest number in every region", "[cr]", double, float) {
    for (const auto& region : support::elliptic_regions<TestType>()) {
        check_nearest(support::call::eccentric, region);
    }
    for (const auto& region : support::hyperbolic_regions<TestType>()) {
        check_nearest(support::call::hyperbolic, region);
    }
}

TEMPLATE_TEST_CASE("so it is next to a midpoint", "[cr]", double, float) {
    for (const auto which : {support::call::eccentric, support::call::hyperbolic}) {
        const support::hard_roots<TestType> hard(which == support::call::hyperbolic);
        REQUIRE(hard.M.size() > 100);
        check_roots(which, hard.M, hard.e, hard.nearest);
    }
}

TEST_CASE("so it is where the plain calls round the other way", "[cr]") {
    check_roots<double>(support::call::eccentric, {0.755262499134885, 0.08472491800341286},
                        {0.6895649002345872, 0.635278809069749},
                        {1.4388318515055474, 0.22883106383795995});
    check_roots<double>(support::call::hyperbolic, {15.070300001880698}, {2.5467320460365346},
                        {2.637471181816821});
}

TEMPLATE_TEST_CASE("so it is where one term alone would give a midpoint", "[cr]", double, float) {
    using T = TestType;
    using limits = std::numeric_limits<T>;
    constexpr T least = limits::denorm_min();
    // H is just under M / 2, so no tie goes to the even number.
    check_roots<T>(support::call::hyperbolic, {least, 3 * least, 5 * least, 7 * least},
                   {3, 3, 3, 3}, {0, least, 2 * least, 3 * least});

    // M / e is half way between two subnormal numbers.
    support::region<T> open{"a huge e", {}, {}};
    for (const int power : {limits::digits, limits::digits + 1, 100, limits::max_exponent - 1}) {
        for (const T odd : {T(1), T(3), T(5), T(1023)}) {
            open.M.push_back(std::ldexp(odd * least, power - 1));
            open.e.push_back(std::ldexp(T(1), power));
        }
    }
    check_nearest(support::call::hyperbolic, open);

    // e is half an ulp of M, or next to that, and sin E is all but 1 or -1.
    support::region<T> closed{"e sin E is half an ulp", {}, {}};
    for (int quarters = 1; quarters < 200; quarters += 2) {
        const auto M = static_cast<T>(quarters * std::numbers::pi_v<long double> / 2);
        const T half_ulp = (std::nextafter(M, 2 * M) - M) / 2;
        closed.M.insert(closed.M.end(), 3, M);
        closed.e.insert(closed.e.end(),
                        {std::nextafter(half_ulp, T(0)), half_ulp, std::nextafter(half_ulp, T(1))});
    }
    // Here e sin E stops counting, and the spacing differs on the two sides of M.
    for (int power = limits::digits - 2; power <= limits::digits + 2; ++power) {
        const T M = std::ldexp(T(1), power);
        for (const T e : {T(0), T(0.5), T(0.75), T(1)}) {
            closed.M.insert(closed.M.end(), {std::nextafter(M, T(0)), M, std::nextafter(M, 2 * M)});
            closed.e.insert(closed.e.end(), 3, e);
        }
    }
    check_nearest(support::call::eccentric, closed);
}

TEMPLATE_TEST_CASE("the root of a zero is that zero", "[cr]", double, float) {
    const std::vector<TestType> M{0, -TestType(0), 0, -TestType(0)};
    check_nearest<TestType>(support::call::eccentric, {"zeros", M, {0, 0.5, 1, 1}});
    for (const auto& way : support::routes()) {
        const auto H = support::solvers<TestType>::nearest(support::call::hyperbolic, way, M,
                                                           {{1, 1, 3, 1e30F}});
        CHECK(bits::differences(H, M) == 0);
    }
}

TEMPLATE_TEST_CASE("the correctly rounded calls have the recorded bits, in any build", "[cr]",
                   double, float) {
    CHECK(support::solvers<TestType>::hash_of_nearest(bits::inputs<TestType>(
              bits::hashed_roundings)) == bits::recorded_nearest_hash<TestType>);
}
