// The conversions on arrays.
#include "bits/columns.hpp"
#include "support/bounds.hpp"

#include <kepler/batch.hpp>
#include <kepler/mean_anomaly.hpp>

#include <algorithm>

TEMPLATE_TEST_CASE("batch::mean_from_eccentric has the scalar call's bits", "[batch][bits]", double,
                   float) {
    const bits::columns<TestType> in(20 * static_cast<std::size_t>(support::draws()) + 3);
    std::vector<TestType> expected(in.M.size());
    std::ranges::transform(in.M, in.e, expected.begin(),
                           [](auto E, auto e) { return kepler::mean_from_eccentric(E, e); });
    const auto is_nan = [](TestType x) { return std::isnan(x); };
    const kepler::batch::status counted{
        kepler::batch::failure::invalid_input,
        static_cast<std::size_t>(std::ranges::count_if(expected, is_nan)),
        static_cast<std::size_t>(std::ranges::find_if(expected, is_nan) - expected.begin())};
    for (const auto& way : support::batch_routes()) {
        INFO(way.name);
        std::vector<TestType> M = in.M;
        CHECK(kepler::batch::mean_from_eccentric(M, in.e, M, way.set) == counted);
        CHECK(bits::differences(M, expected) == 0);
    }
}

TEST_CASE("the only output cannot be left out", "[batch]") {
    const std::vector<double> E{1, 2};
    CHECK(kepler::batch::mean_from_eccentric(E, 0.5, std::span<double>()).reason ==
          kepler::batch::failure::lengths_differ);
}
