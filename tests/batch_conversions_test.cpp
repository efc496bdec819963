// The conversions and the partials on arrays.
#include "bits/columns.hpp"
#include "support/bounds.hpp"
#include "support/random.hpp"

#include <kepler/kepler.hpp>
#include <kepler/parallel.hpp>

#include <algorithm>

namespace {

/// on_arrays(outputs, set) must give the bits and the count of NaN that one(i) does.
template <class T, std::size_t Count, class One, class OnArrays>
void check_like_scalars(std::size_t size, One one, OnArrays on_arrays) {
    std::array<std::vector<T>, Count> expected;
    for (std::size_t i = 0; i < size; ++i) {
        const auto each = std::bit_cast<std::array<T, Count>>(one(i));
        for (std::size_t k = 0; k < Count; ++k) {
            expected.at(k).push_back(each.at(k));
        }
    }
    const auto is_nan = [](T x) { return std::isnan(x); };
    const auto invalid = static_cast<std::size_t>(std::ranges::count_if(expected[0], is_nan));
    CHECK(invalid < size);
    for (const auto& way : support::batch_routes()) {
        INFO(way.name);
        std::array<std::vector<T>, Count> got;
        got.fill(std::vector<T>(size));
        CHECK(on_arrays(got, way.set).invalid_count == invalid);
        for (std::size_t k = 0; k < Count; ++k) {
            CHECK(bits::differences(got.at(k), expected.at(k)) == 0);
        }
    }
}

}  // namespace

#define CHECK_CONVERSION(name)                                                                \
    {                                                                                         \
        INFO(#name);                                                                          \
        check_like_scalars<TestType, 1>(                                                      \
            size, [&](std::size_t i) { return kepler::name(in.M[i], in.e[i]); },              \
            [&](auto& to, auto set) { return kepler::batch::name(in.M, in.e, to[0], set); }); \
    }

#define CHECK_PARTIALS(name)                                                             \
    {                                                                                    \
        INFO(#name);                                                                     \
        for (std::size_t i = 0; i < size; ++i) {                                         \
            const auto [angle, cosine, sine] = kepler::name(in.M[i], in.e[i]);           \
            a[i] = cosine;                                                               \
            b[i] = sine;                                                                 \
        }                                                                                \
        check_like_scalars<TestType, 2>(                                                 \
            size,                                                                        \
            [&](std::size_t i) {                                                         \
                return kepler::name##_partials(kepler::name(in.M[i], in.e[i]), in.e[i]); \
            },                                                                           \
            [&](auto& to, auto set) {                                                    \
                return kepler::batch::name##_partials(                                   \
                    a, b, in.e, {.by_mean = to[0], .by_eccentricity = to[1]}, set);      \
            });                                                                          \
    }

TEMPLATE_TEST_CASE("the other calls on anomalies have the scalar calls' bits", "[batch][bits]",
                   double, float) {
    const std::size_t size = 10 * static_cast<std::size_t>(support::draws()) + 3;
    const bits::columns<TestType> in(size);
    CHECK_CONVERSION(mean_from_eccentric)
    CHECK_CONVERSION(mean_from_hyperbolic)
    CHECK_CONVERSION(mean_from_true)
    CHECK_CONVERSION(true_from_eccentric)
    CHECK_CONVERSION(true_from_hyperbolic)
    CHECK_CONVERSION(eccentric_from_true)
    CHECK_CONVERSION(hyperbolic_from_true)
    check_like_scalars<TestType, 1>(
        size, [&](std::size_t i) { return kepler::parabolic_anomaly(in.M[i]); },
        [&](auto& to, auto set) { return kepler::parallel::parabolic_anomaly(in.M, to[0], set); });

    std::vector<TestType> a(size);
    std::vector<TestType> b(size);
    CHECK_PARTIALS(eccentric_anomaly)
    CHECK_PARTIALS(hyperbolic_anomaly)
    CHECK_PARTIALS(true_anomaly)

    for (std::size_t i = 0; i < size; ++i) {
        a[i] = in.e[i] * std::sin(static_cast<TestType>(i));
        b[i] = in.e[i] * std::cos(static_cast<TestType>(i));
    }
    check_like_scalars<TestType, 3>(
        size, [&](std::size_t i) { return kepler::eccentric_longitude(in.M[i], a[i], b[i]); },
        [&](auto& to, auto set) {
            return kepler::batch::eccentric_longitude(in.M, a, b, {to[0], to[1], to[2]}, set);
        });
}

#undef CHECK_CONVERSION
#undef CHECK_PARTIALS

TEST_CASE("the only output cannot be left out", "[batch]") {
    const std::vector<double> E{1, 2};
    CHECK(kepler::batch::mean_from_eccentric(E, 0.5, std::span<double>()).reason ==
          kepler::batch::failure::lengths_differ);
}
