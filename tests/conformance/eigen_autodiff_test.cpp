// Eigen::AutoDiffScalar in every call. Its arithmetic gives expressions, and a constant of dynamic
// size has no derivatives at all.
#include "conformance/table.hpp"
#include "support/catch.hpp"
#include "support/dual.hpp"

#include <Eigen/Core>
#include <unsupported/Eigen/AutoDiff>

namespace conformance {
namespace {

using eigen_dual = Eigen::AutoDiffScalar<Eigen::VectorXd>;

TEST_CASE("every call takes Eigen's AutoDiffScalar", "[derivatives]") {
    each_generic_call([]<class Row>(Row) {
        constexpr std::size_t last = takes_count<Row> ? 0 : input_count<Row> - 1;
        std::vector<eigen_dual> theirs(std::begin(Row::inputs[0]), std::end(Row::inputs[0]));
        std::vector<support::dual<double>> ours(std::begin(Row::inputs[0]),
                                                std::end(Row::inputs[0]));
        theirs[last].derivatives() = Eigen::Vector2d(0, 1);
        ours[last].slope = 1;
        const auto found = fields_of(call_on<Row>(Row::plain, theirs.data()));
        const auto expected = fields_of(call_on<Row>(Row::plain, ours.data()));
        for (std::size_t k = 0; k < expected.size(); ++k) {
            INFO(Row::name << ", field " << k);
            const Eigen::VectorXd& by = found[k].derivatives();
            CHECK(found[k].value() == expected[k].value);
            CHECK(std::fabs((by.size() == 0 ? 0 : by[1]) - expected[k].slope) <=
                  1e-13 * (1 + std::fabs(expected[k].slope)));
        }
    });
}

TEST_CASE("an expression of them is an argument too", "[derivatives]") {
    // At periapsis, dE/dM is 1 / (1 - e).
    const eigen_dual time(0.0, 1, 0);
    CHECK(kepler::eccentric_anomaly(3.0 * time, 0.75).angle.derivatives()[0] == 12);
    CHECK_THROWS_AS(kepler::checked::eccentric_anomaly(time, time + 2.0), std::domain_error);
}

}  // namespace
}  // namespace conformance
