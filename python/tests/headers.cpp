// The C++ call behind each ufunc, on one element, for test_values.py to compare with.
#include <kepler/kepler.hpp>

#include <array>
#include <cstring>
#include <string_view>

namespace {

template <class T>
void call_by_name(std::string_view name, const T* in, T* out) {
    const auto give = [&](std::string_view wanted, auto call) {
        if (name == wanted) {
            const auto result = call();
            std::memcpy(out, &result, sizeof result);
        }
    };
    const auto six = [&]<template <class> class Six>(Six<T> /*kind*/) {
        return Six<T>{in[0], in[1], in[2], in[3], in[4], in[5]};
    };
    const kepler::cartesian<T> now = six(kepler::cartesian<T>{});
    const kepler::circular_angle<T> closed{in[0], in[1], in[2]};
    const kepler::hyperbolic_angle<T> open{in[0], in[1], in[2]};

#define GIVE(function, ...) give(#function, [&] { return kepler::function(__VA_ARGS__); })
    GIVE(eccentric_anomaly, in[0], in[1]);
    GIVE(hyperbolic_anomaly, in[0], in[1]);
    GIVE(true_anomaly, in[0], in[1]);
    GIVE(state_at, kepler::conic<T>{in[0], in[1], in[2]}, in[3]);
    GIVE(parabolic_anomaly, in[0]);
    GIVE(eccentric_longitude, in[0], in[1], in[2]);
    GIVE(mean_from_eccentric, in[0], in[1]);
    GIVE(mean_from_hyperbolic, in[0], in[1]);
    GIVE(mean_from_true, in[0], in[1]);
    GIVE(true_from_eccentric, in[0], in[1]);
    GIVE(eccentric_from_true, in[0], in[1]);
    GIVE(true_from_hyperbolic, in[0], in[1]);
    GIVE(hyperbolic_from_true, in[0], in[1]);
    GIVE(eccentric_anomaly_partials, closed, in[3]);
    GIVE(hyperbolic_anomaly_partials, open, in[3]);
    GIVE(true_anomaly_partials, closed, in[3]);
    GIVE(propagate, now, in[6], in[7]);
    GIVE(propagate_with_transition, now, in[6], in[7]);
    GIVE(to_cartesian, six(kepler::cometary_elements<T>{}), in[6], in[7]);
    GIVE(to_cometary, now, in[6]);
    GIVE(to_keplerian, now, in[6]);
    GIVE(to_classical, now, in[6]);
    GIVE(to_modified_equinoctial, now, in[6]);
    GIVE(time_since_periapsis, kepler::conic<T>{in[0], in[1], in[2]}, in[3]);
    if constexpr (std::same_as<T, double>) {
        const kepler::orbit_by_periapsis<T> orbit{in[0], in[1], in[2], in[3]};
        const kepler::orbit_by_conjunction<T> other{in[0], in[1], in[2], in[3]};
        const auto give_all = [&](const auto& either) {
            GIVE(radial_velocity, either, in[4], in[5]);
            GIVE(radial_velocity_gradient, either, in[4], in[5]);
            GIVE(sky_position, either, in[4], in[5], in[6], in[7]);
        };
        give_all(orbit);
        give("conjunction_time", [&] { return kepler::by_conjunction(orbit).conjunction_time; });
        // It is the same, with time running backwards.
        give("periapsis_time", [&] {
            return -kepler::by_conjunction({in[0], -in[1], in[2], in[3]}).conjunction_time;
        });
        if (name.starts_with("conjunction.")) {
            name.remove_prefix(name.find('.') + 1);
            give_all(other);
        }
    }
#undef GIVE
    give("classical_to_cartesian",
         [&] { return kepler::to_cartesian(six(kepler::classical_elements<T>{}), in[6], in[7]); });
    give("modified_equinoctial_to_cartesian", [&] {
        return kepler::to_cartesian(six(kepler::modified_equinoctial_elements<T>{}), in[6], in[7]);
    });
    give("keplerian_to_cartesian",
         [&] { return kepler::to_cartesian(six(kepler::keplerian_elements<T>{}), in[6], in[7]); });
    give("true_cos_sin", [&] {
        const auto f = kepler::true_anomaly(in[0], in[1]);
        return std::array{f.cos, f.sin};
    });
}

}  // namespace

/// `in` has room for eight numbers.
extern "C" void call_float64(const char* name, const double* in, double* out) {
    call_by_name(name, in, out);
}
extern "C" void call_float32(const char* name, const float* in, float* out) {
    call_by_name(name, in, out);
}
