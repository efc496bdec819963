// Each phase of correct rounding by itself. A bound that is too tight shows here at once, though it
// would round wrongly only once in a long while.
#include "reference/oracle.hpp"
#include "support/bounds.hpp"
#include "support/random.hpp"

#include <kepler/correctly_rounded.hpp>

namespace enclosures_test {

using namespace kepler::detail;

template <int Curve>
std::vector<support::region<double>> regions_on() {
    return Curve == circle ? support::elliptic_regions<double>()
                           : support::hyperbolic_regions<double>();
}

/// The error of an enclosure's middle, over its bound.
template <class V>
double share_of_bound(const scalar::enclosure<V>& root, const V& side,
                      const reference::exact& truth) {
    const long double sign = std::signbit(side.value()) ? -1 : 1;
    const long double error =
        ((root.head.value() - sign * truth.head) + root.tail.value()) - sign * truth.tail;
    return static_cast<double>(std::fabs(error) / root.error.value());
}

template <int Curve, class V>
void check_enclosures() {
    int tried = 0;
    int undecided[2]{};
    for (const auto& [name, means, eccentricities] : regions_on<Curve>()) {
        INFO(name);
        support::worst first;
        support::worst second;
        for (std::size_t i = 0; i < means.size(); ++i) {
            const double M = means[i];
            const double e = eccentricities[i];
            scalar::problem<V> p{};
            if (!scalar::approach_root<Curve>(M, e, p)) {
                continue;
            }
            const auto truth = Curve == circle ? reference::eccentric_anomaly(M, e)
                                               : reference::hyperbolic_anomaly(M, e);
            const auto rough = scalar::first_enclosure<Curve>(p);
            const auto fine = scalar::refined_enclosure<Curve>(p);
            first.note(share_of_bound(rough, p.side, truth.value), {M, e});
            second.note(share_of_bound(fine, p.side, truth.value), {M, e});
            tried += 1;
            undecided[0] += nearest_in(rough, false).value() < 0 ? 1 : 0;
            undecided[1] += nearest_in(fine, false).value() < 0 ? 1 : 0;
        }
        first.check("the first phase", 1);
        second.check("the second phase", 1);
    }
    // Nor may the bounds be so wide that they decide little.
    CHECK(tried > 5 * support::draws());
    CHECK(undecided[0] < tried / 5);
    CHECK(undecided[1] <= tried / 1000);
}

TEMPLATE_TEST_CASE("the first two phases enclose the root", "[cr]",
                   (scalar::lanes<scalar::ops<double, true>, 0>), scalar::lane<double>) {
    check_enclosures<circle, TestType>();
    check_enclosures<hyperbola, TestType>();
}

using wide = oracle::binary<448>;

wide value_of(const multiword& x) {
    wide sum = 0;
    for (int i = 0; i < multiword::size; ++i) {
        sum += ldexp(wide(x.words[i]), multiword::word_bits * (x.top - i));
    }
    return sum;
}

TEST_CASE("multiword arithmetic has 294 bits", "[cr]") {
    support::random draw;
    support::worst error;
    for (int i = 0; i < support::draws() / 4; ++i) {
        const double x = draw.sign() * draw.any_size<double>();
        const double y = x * draw.sign() * draw.log_uniform(1e-120, 1);
        REQUIRE(value_of(multiword::of(x)) == x);
        const multiword a = multiword::of(x) / 7;
        const multiword b = multiword::of(y) / -1021;
        const auto note = [&](const multiword& found, const wide& truth, const wide& size) {
            error.note(size == 0 ? 0 : static_cast<double>(abs((value_of(found) - truth) / size)),
                       {x, y});
            CHECK(found.is_negative() == (truth < 0));
        };
        note(a, wide(x) / 7, value_of(a));
        note(a * b, value_of(a) * value_of(b), value_of(a) * value_of(b));
        note(b - a, value_of(b) - value_of(a), value_of(a));
    }
    error.check("the relative error", 0x1p-294);
}

template <int Curve>
void check_residuals() {
    for (const auto& [name, means, eccentricities] : regions_on<Curve>()) {
        INFO(name);
        support::worst error;
        for (std::size_t i = 0; i <= means.size() / 100; ++i) {
            const double M = std::fabs(means[i]);
            const double e = eccentricities[i];
            const double below = any_root<Curve, double>(M, {e}).angle;
            if (0x1p54 <= below) {
                continue;
            }
            const double above = std::nextafter(below, HUGE_VAL);
            const wide x = (wide(below) + above) / 2;
            const wide truth = oracle::residual<wide, wide>(x, M, e, Curve == hyperbola);
            const wide slope =
                abs(1 - wide(e)) +
                e * oracle::functions_of(Curve == circle ? oracle::wrapped<wide>(x) : x,
                                         Curve == hyperbola)
                        .versine;
            const wide size = Curve == circle && x > 1 ? x * x : x * slope;
            error.note(
                static_cast<double>(
                    abs(value_of(residual_between<Curve>(below, above, M, e)) - truth) / size),
                {M, e});
        }
        error.check("the residual", 0x1p-280);
    }
}

TEST_CASE("the last phase meets its bound", "[cr]") {
    check_residuals<circle>();
    check_residuals<hyperbola>();
}

TEST_CASE("every phase is a constant expression", "[cr]") {
    using kepler::cr_eccentric_anomaly, kepler::cr_hyperbolic_anomaly;
    STATIC_REQUIRE(cr_eccentric_anomaly(0.755262499134885, 0.6895649002345872) ==
                   1.4388318515055474);
    STATIC_REQUIRE(cr_eccentric_anomaly(0.08472491800341286, 0.635278809069749) ==
                   0.22883106383795995);
    STATIC_REQUIRE(cr_hyperbolic_anomaly(-15.070300001880698, 2.5467320460365346) ==
                   -2.637471181816821);
    STATIC_REQUIRE(cr_eccentric_anomaly(0x1.921fb54442d18p0, 0x1p-53) == 0x1.921fb54442d18p0);
    STATIC_REQUIRE(cr_hyperbolic_anomaly(0x3p-1074, 3) == 0x1p-1074);
    STATIC_REQUIRE(cr_hyperbolic_anomaly(0x3p-149F, 3.F) == 0x1p-149F);
    // The last phase at its longest.
    STATIC_REQUIRE(cr_eccentric_anomaly(0x1.8p53, 1) == 0x1.8p53);
}

template <class T>
concept rounds = requires(T x) { kepler::cr_eccentric_anomaly(x, x); };
static_assert(rounds<float> && rounds<int> && !rounds<long double>);

}  // namespace enclosures_test
