// <kepler/kepler.h>: the bits of the headers' own calls, and what it refuses. This file does not
// define KEPLER_CORDIC_COMPILED, so its calls in C++ owe nothing to the library.
#include "bits/columns.hpp"
#include "support/catch.hpp"

#include <kepler/kepler.h>
#include <kepler/kepler.hpp>

#include <algorithm>
#include <cmath>
#include <set>
#include <string>
#include <tuple>

namespace {

constexpr std::size_t c_length = 203;

template <class Result>
auto numbers_in(const Result& result) {
    return std::bit_cast<std::array<std::uint64_t, sizeof result / 8>>(result);
}

/// As a parameter of a C function, whichever struct that takes.
template <class Given>
struct for_c {
    const Given* given;

    template <class Twin>
        requires(sizeof(Twin) == sizeof(Given) && !std::is_pointer_v<Twin>)
    operator Twin() const {
        return std::bit_cast<Twin>(*given);
    }
    template <class Twin>
        requires(sizeof(Twin) == sizeof(Given))
    operator const Twin*() const {
        return reinterpret_cast<const Twin*>(given);
    }
};

/// Apart says that each number of a result has an array of its own.
template <bool Apart, class Many, class Own, class... Inputs>
void check_array_call(Many many, Own own, const std::vector<Inputs>&... in) {
    using result = decltype(own(in[0]...));
    constexpr std::size_t fields = sizeof(result) / 8;
    std::vector<double> out(c_length * fields);
    const auto outputs = [&]<std::size_t... K>(std::index_sequence<K...>) {
        return std::tuple((out.data() + K * c_length)...);
    }(std::make_index_sequence<Apart ? fields : 1>());
    for (const std::ptrdiff_t step : {1, 0, 3, -1, -2}) {
        const auto arguments =
            std::tuple_cat(std::tuple(std::ptrdiff_t{c_length}),
                           std::tuple(for_c<Inputs>{in.data()}, step)..., outputs);
        const std::ptrdiff_t reported = std::apply(many, arguments);
        std::ptrdiff_t invalid = 0;
        int differences = 0;
        for (std::size_t i = 0; i < c_length; ++i) {
            const std::size_t at =
                (step < 0 ? c_length - 1 - i : i) * static_cast<std::size_t>(std::abs(step));
            const auto expected = numbers_in(own(in.at(at)...));
            invalid += std::isnan(std::bit_cast<double>(expected[0])) ? 1 : 0;
            for (std::size_t k = 0; k < fields; ++k) {
                const double found = out[Apart ? k * c_length + i : i * fields + k];
                differences += numbers_in(found)[0] != expected.at(k) ? 1 : 0;
            }
        }
        INFO("increment " << step);
        CHECK(differences == 0);
        CHECK(reported == invalid);
    }
}

template <class Result, class... Parameters, class Own, class... Inputs>
void check_scalar_call(Result (*one)(Parameters...), Own own, const std::vector<Inputs>&... in) {
    int differences = 0;
    for (std::size_t i = 0; i < c_length; ++i) {
        const Result found = one(std::bit_cast<Parameters>(in[i])...);
        differences += numbers_in(found) != numbers_in(own(in[i]...)) ? 1 : 0;
    }
    CHECK(differences == 0);
}

/// The array call, with its last argument as an array of structs.
template <class Struct, class Many>
auto into_structs(Many many) {
    return [many](auto... arguments) {
        const auto fitted = []<class T>(T argument) {
            if constexpr (std::same_as<T, double*>) {
                return reinterpret_cast<Struct*>(argument);
            } else {
                return argument;
            }
        };
        return many(fitted(arguments)...);
    };
}

}  // namespace

#define KEPLER_OWN(name) [](const auto&... in) { return kepler::name(in...); }
#define KEPLER_CHECK_APART(name, own, ...)                                       \
    SECTION(#name) {                                                             \
        check_scalar_call(kepler_##name, KEPLER_OWN(own), __VA_ARGS__);          \
        check_array_call<true>(kepler_##name##_n, KEPLER_OWN(own), __VA_ARGS__); \
    }
#define KEPLER_CHECK_STRUCTS(name, own, result, ...)                                               \
    SECTION(#name) {                                                                               \
        check_scalar_call(kepler_##name, KEPLER_OWN(own), __VA_ARGS__);                            \
        check_array_call<false>(into_structs<kepler_##result>(kepler_##name##_n), KEPLER_OWN(own), \
                                __VA_ARGS__);                                                      \
    }

TEST_CASE("in C, the anomalies have the bits of C++", "[bits]") {
    const bits::columns<double> given(3 * c_length);
    const auto& M = given.M;
    const auto& e = given.e;
    const std::vector<double> k(e.rbegin(), e.rend());
    KEPLER_CHECK_APART(eccentric_anomaly, eccentric_anomaly, M, e)
    KEPLER_CHECK_APART(hyperbolic_anomaly, hyperbolic_anomaly, M, e)
    KEPLER_CHECK_APART(parabolic_anomaly, parabolic_anomaly, M)
    KEPLER_CHECK_APART(true_anomaly, true_anomaly, M, e)
    KEPLER_CHECK_APART(state_at, state_at, given.orbits, M)
    KEPLER_CHECK_APART(time_since_periapsis, time_since_periapsis, given.orbits, M)
    KEPLER_CHECK_APART(eccentric_longitude, eccentric_longitude, M, e, k)
    KEPLER_CHECK_APART(mean_from_eccentric, mean_from_eccentric, M, e)
    KEPLER_CHECK_APART(mean_from_hyperbolic, mean_from_hyperbolic, M, e)
    KEPLER_CHECK_APART(mean_from_true, mean_from_true, M, e)
    KEPLER_CHECK_APART(true_from_eccentric, true_from_eccentric, M, e)
    KEPLER_CHECK_APART(true_from_hyperbolic, true_from_hyperbolic, M, e)
    KEPLER_CHECK_APART(eccentric_from_true, eccentric_from_true, M, e)
    KEPLER_CHECK_APART(hyperbolic_from_true, hyperbolic_from_true, M, e)

    const auto check_partials = [&](auto solve, auto own, auto one, auto many) {
        using root = decltype(solve(0.0, 0.0));
        std::vector<root> roots;
        std::vector<double> cos;
        std::vector<double> sin;
        for (std::size_t i = 0; i < M.size(); ++i) {
            const auto& [angle, first, second] = roots.emplace_back(solve(M[i], e[i]));
            cos.push_back(first);
            sin.push_back(second);
        }
        check_scalar_call(one, own, roots, e);
        const auto of_pair = [&](double c, double s, double x) { return own(root{0, c, s}, x); };
        check_array_call<true>(many, of_pair, cos, sin, e);
    };
#define KEPLER_CHECK_PARTIALS(name)                                                             \
    SECTION(#name "_partials") {                                                                \
        check_partials(KEPLER_OWN(name), KEPLER_OWN(name##_partials), kepler_##name##_partials, \
                       kepler_##name##_partials_n);                                             \
    }
    KEPLER_CHECK_PARTIALS(eccentric_anomaly)
    KEPLER_CHECK_PARTIALS(hyperbolic_anomaly)
    KEPLER_CHECK_PARTIALS(true_anomaly)
}

TEST_CASE("in C, so have the calls on states", "[bits]") {
    const bits::motion_columns<double> given(3 * c_length);
    const auto& now = given.now;
    const auto& mu = given.mu;
    const auto& dt = given.dt;
    KEPLER_CHECK_STRUCTS(propagate, propagate, cartesian, now, mu, dt)
    KEPLER_CHECK_STRUCTS(propagate_with_transition, propagate_with_transition, transition, now, mu,
                         dt)
    KEPLER_CHECK_STRUCTS(to_cartesian, to_cartesian, cartesian, given.comets, mu, dt)
    KEPLER_CHECK_STRUCTS(keplerian_to_cartesian, to_cartesian, cartesian, given.planets, mu, dt)
    KEPLER_CHECK_STRUCTS(classical_to_cartesian, to_cartesian, cartesian, given.classical, mu, dt)
    KEPLER_CHECK_STRUCTS(modified_equinoctial_to_cartesian, to_cartesian, cartesian,
                         given.equinoctial, mu, dt)
    KEPLER_CHECK_STRUCTS(to_cometary, to_cometary, cometary_elements, now, mu)
    KEPLER_CHECK_STRUCTS(to_keplerian, to_keplerian, keplerian_elements, now, mu)
    KEPLER_CHECK_STRUCTS(to_classical, to_classical, classical_elements, now, mu)
    KEPLER_CHECK_STRUCTS(to_modified_equinoctial, to_modified_equinoctial,
                         modified_equinoctial_elements, now, mu)
}

TEST_CASE("in C, so have the calls of the fits", "[bits]") {
    std::vector<kepler::orbit_by_periapsis<double>> one;
    std::vector<kepler::orbit_by_conjunction<double>> two;
    std::vector<double> K;
    std::vector<double> tilt;
    std::vector<double> node;
    std::vector<double> t;
    for (bits::maker<double> make(2018); t.size() < 3 * c_length;) {
        const auto given = make.next_motion();
        const auto in = given.sighting(false);
        one.push_back({in[0], in[1], in[2], in[3]});
        two.push_back({in[0], in[1], given.now.x, given.now.y});
        K.push_back(in[4]);
        tilt.push_back(in[5]);
        node.push_back(in[6]);
        t.push_back(in[7]);
    }
    KEPLER_CHECK_APART(radial_velocity, radial_velocity, one, K, t)
    KEPLER_CHECK_APART(conjunction_radial_velocity, radial_velocity, two, K, t)
    KEPLER_CHECK_APART(sky_position, sky_position, one, K, tilt, node, t)
    KEPLER_CHECK_APART(conjunction_sky_position, sky_position, two, K, tilt, node, t)
    KEPLER_CHECK_STRUCTS(radial_velocity_gradient, radial_velocity_gradient, velocity_gradient, one,
                         K, t)
    KEPLER_CHECK_STRUCTS(conjunction_radial_velocity_gradient, radial_velocity_gradient,
                         velocity_gradient, two, K, t)
    KEPLER_CHECK_STRUCTS(by_conjunction, by_conjunction, orbit_by_conjunction, one)
    KEPLER_CHECK_STRUCTS(by_periapsis, by_periapsis, orbit_by_periapsis, two)
}

TEST_CASE("in C, a refused call writes nothing and has a message") {
    std::array<double, 24> memory{};
    memory.fill(0.5);
    const auto before = memory;
    double* M = memory.data();
    double* E = M + 12;
    const double e = 0.5;
    CHECK(kepler_eccentric_anomaly_n(-1, M, 1, &e, 0, E, nullptr, nullptr) ==
          KEPLER_NEGATIVE_LENGTH);
    CHECK(kepler_eccentric_anomaly_n(4, M, 1, nullptr, 0, E, nullptr, nullptr) ==
          KEPLER_NULL_INPUT);
    CHECK(kepler_eccentric_anomaly_n(4, M, 1, &e, 0, E, nullptr, E + 3) == KEPLER_OUTPUTS_OVERLAP);
    CHECK(kepler_eccentric_anomaly_n(4, M, 1, &e, 0, E, E, nullptr) == KEPLER_OUTPUTS_OVERLAP);
    for (const auto& [increment, offset] : {std::pair{1, 3}, {2, 0}, {3, 9}, {-1, 0}, {0, 0}}) {
        CHECK(kepler_mean_from_true_n(4, M, increment, &e, 0, M + offset) ==
              KEPLER_OUTPUT_OVERLAPS_INPUT);
    }
    CHECK(kepler_mean_from_true_n(4, M, 1, E + 3, 0, E) == KEPLER_OUTPUT_OVERLAPS_INPUT);
    CHECK(kepler_mean_from_true_n(0, nullptr, 1, nullptr, 1, nullptr) == 0);
    CHECK(memory == before);

    std::set<std::string> messages;
    for (std::ptrdiff_t returned = -5; returned <= 1; ++returned) {
        messages.insert(kepler_message(returned));
    }
    CHECK(messages.size() == 7);
}

TEST_CASE("in C, an output may be an input, lie in its gaps, or be left out") {
    const double e = 0.5;
    std::array<double, 6> M{1, 2, 3, 4, 5, 6};
    CHECK(kepler_mean_from_true_n(2, M.data(), 5, &e, 0, &M[1]) == 0);
    CHECK(M == std::array{1.0, kepler::mean_from_true(1.0, e), kepler::mean_from_true(6.0, e), 4.0,
                          5.0, 6.0});
    CHECK(kepler_true_anomaly_n(3, &M[3], 1, &e, 0, nullptr, nullptr, &M[3]) == 0);
    CHECK(M[5] == kepler::true_anomaly(6.0, e).sin);
    CHECK(kepler_hyperbolic_anomaly_n(6, M.data(), 1, &e, 0, nullptr, nullptr, nullptr) == 6);

    std::array<kepler_cartesian, 2> states{{{1, 0, 0, 0, 1.2, 0}, {2, 0, 0, 0, 0.5, 0.1}}};
    const kepler_cartesian expected = kepler_propagate(states[1], e, e);
    CHECK(kepler_propagate_n(2, states.data(), 1, &e, 0, &e, 0, nullptr) == 0);
    CHECK(kepler_propagate_n(2, states.data(), 1, &e, 0, &e, 0, states.data()) == 0);
    CHECK(numbers_in(states[1]) == numbers_in(expected));
}
