// A correctly rounded array call rounds once, to the type of its output.
#include "support/bounds.hpp"
#include "support/hard_roots.hpp"

#include <kepler/batch.hpp>

TEST_CASE("doubles give the nearest float, and floats the nearest double", "[cr][batch]") {
    const support::hard_roots<float> hard(false);
    // These lie half way between two floats, and the least e sin E decides.
    std::vector<double> M{1 + 0x1p-24,   1 + 0x3p-24,   5 + 0x3p-22,
                          0x1.000001p60, 0x1.000003p60, 0x1.000001p90};
    std::vector<double> e(M.size(), 1e-30);
    M.insert(M.end(), hard.M.begin(), hard.M.end());
    e.insert(e.end(), hard.e.begin(), hard.e.end());
    for (const auto& way : support::batch_routes()) {
        INFO(way.name);
        std::vector<float> narrow(M.size());
        kepler::batch::cr_eccentric_anomaly(M, e, narrow, way.set);
        for (std::size_t i = 0; i < M.size(); ++i) {
            CHECK(reference::is_nearest(narrow[i], M[i], e[i], false));
        }
        std::vector<double> wide(hard.M.size());
        kepler::batch::cr_eccentric_anomaly(hard.M, hard.e, wide, way.set);
        for (std::size_t i = 0; i < wide.size(); ++i) {
            CHECK(reference::is_nearest(wide[i], hard.M[i], hard.e[i], false));
        }
        // On a circle the root is M itself, and a tie goes to the even float.
        kepler::batch::cr_eccentric_anomaly(M, 0, narrow, way.set);
        CHECK(narrow == std::vector<float>(M.begin(), M.end()));
    }
}
