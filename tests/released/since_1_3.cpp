// What release 1.3 added to the promise of program.cpp, under the same rule: add to it, and never
// change or remove a line.
#include <kepler/checked.hpp>
#include <kepler/correctly_rounded.hpp>
#include <kepler/events.hpp>
#include <kepler/kepler.hpp>
#include <kepler/lambert.hpp>
#include <kepler/parallel.hpp>
#include <kepler/vectors.hpp>

#include <array>
#include <cmath>
#include <cstdio>
#include <vector>

namespace released_1_3 {
namespace {

namespace batch = kepler::batch;
namespace checked = kepler::checked;
namespace parallel = kepler::parallel;

constexpr double quarter = 1.5707963267948966;
int faults = 0;

void is(double got, double wanted, double within = 1e-12) {
    if (!(std::fabs(got - wanted) <= within)) {
        std::printf("%.17g is not %.17g\n", got, wanted);
        ++faults;
    }
}

void succeeds(const batch::status& status) { faults += status.ok() ? 0 : 1; }

struct xyz {
    double x, y, z;
};

struct body {
    xyz r;
    int name;
    double v[3];
    double mu;
};

void own_types() {
    body one{{1, 0, 0}, 7, {0, 1, 0}, 1};
    kepler::store(kepler::propagate(kepler::make_cartesian(one.r, one.v), 1, quarter), one.r,
                  one.v);
    const kepler::vector3<double> where = kepler::make_vector3(one.r);
    is(where.y, 1);
    std::array<double, 6> six{1, 0, 0, 0, 1, 0};
    kepler::store(kepler::propagate(kepler::make_cartesian(six), 1, quarter), six);
    is(kepler::make_vector3(kepler::make_cartesian(six)).y, 1);
    kepler::store(where, one.v);
    is(one.v[1], 1);

    std::vector<body> bodies(3, {{1, 0, 0}, 7, {0, 1, 0}, 1});
    const auto states = batch::members(bodies, &body::r, &body::v);
    succeeds(batch::propagate(states, batch::members(bodies, &body::mu), quarter, states));
    succeeds(parallel::propagate(states, batch::strided(&bodies[0].mu, 3, sizeof(body)), quarter,
                                 states));
    is(bodies[2].r.x, -1);

    std::vector<std::array<double, 6>> rows(2, {2, 0, 0, 0, 0, 0});
    succeeds(batch::to_cartesian(batch::as<kepler::keplerian_elements>(rows), 2, 0, rows));
    succeeds(batch::propagate(rows, 2, 2 * quarter, rows));
    is(rows[1][1], 2);
}

void events() {
    const kepler::cartesian<double> now{6478, 0, 0, 3, 0, 0};
    constexpr double mu = 398600.4418;
    const kepler::crossings<double> next = kepler::time_to_radius(now, mu, 6778);
    const auto [inward, outward] = checked::time_to_radius(now, mu, 6778);
    is(next.outward + outward, 2 * 123.249913168391, 1e-9);
    is(next.inward + inward, 2 * 575.9204692117421, 1e-9);
    is(kepler::time_to_periapsis(now, mu) + checked::time_to_periapsis(now, mu),
       2 * 1377.5341437757272, 1e-9);

    std::vector<double> a(2);
    std::vector<double> b(2);
    succeeds(batch::time_to_radius(now, mu, 6778, {.inward = a, .outward = b}));
    is(a[1], inward);
    succeeds(parallel::time_to_radius(now, mu, 6778, batch::crossing_outputs<double>{b, a}));
    is(a[1], outward);
    succeeds(batch::time_to_periapsis(now, mu, a));
    is(a[1], 1377.5341437757272, 1e-9);
}

void transfers() {
    const kepler::vector3<double> from{1, 0, 0};
    const kepler::vector3<double> to{0, 1.5, 0.1};
    const kepler::transfer<double> way = kepler::lambert(from, to, 1, 3);
    is(way.departure.vx, 0.41243373887509477);
    is(way.arrival.y, 1.5);
    const auto [departure, arrival] = checked::lambert(from, to, 1, 30, {0, 0, 1}, -2);
    is(departure.vx + arrival.x, 0.87211639862706314);
    is(kepler::lambert_least_time(from, to, 1), 0);
    is(checked::lambert_least_time(from, to, 1, {0, 0, 1}, 2), 17.268016956344663);

    const kepler::vector3<double> up{0, 0, 1};
    const std::vector<int> counts{2, -2};
    std::vector<kepler::transfer<double>> ways(2);
    succeeds(batch::lambert(from, to, 1, 30, up, counts, ways));
    is(ways[0].departure.vx, 0.050250232077999238);
    std::vector<double> least(2);
    succeeds(parallel::lambert_least_time(from, to, 1, up, counts, least));
    is(least[1], 17.268016956344663);
}

void correct_rounding() {
    static_assert(kepler::cr_eccentric_anomaly(0.755262499134885, 0.6895649002345872) ==
                  1.4388318515055474);
    static_assert(std::is_same_v<decltype(kepler::cr_hyperbolic_anomaly(1.F, 2.F)), float>);
    is(checked::cr_eccentric_anomaly(0.08472491800341286, 0.635278809069749), 0.22883106383795995,
       0);
    is(checked::cr_hyperbolic_anomaly(15.070300001880698, 2.5467320460365346), 2.637471181816821,
       0);
    std::vector<double> angle(2);
    succeeds(batch::cr_eccentric_anomaly(0.755262499134885, 0.6895649002345872, angle));
    is(angle[1], 1.4388318515055474, 0);
    succeeds(parallel::cr_hyperbolic_anomaly(15.070300001880698, 2.5467320460365346, angle));
    is(angle[1], 2.637471181816821, 0);
}

}  // namespace
}  // namespace released_1_3

int main() {
    released_1_3::own_types();
    released_1_3::events();
    released_1_3::transfers();
    released_1_3::correct_rounding();
    return released_1_3::faults;
}
