// A hash of every scalar call's results. The functions are static, so that each source file runs
// them with its own flags.
#pragma once

#include "bits/inputs.hpp"

#include <kepler/kepler.hpp>

#include <span>

namespace bits {

template <class T>
static constexpr std::uint64_t hash_of(const input<T>& given) {
    const auto [M, e, q, mu] = given;
    const auto E = kepler::eccentric_anomaly(M, e);
    const auto H = kepler::hyperbolic_anomaly(M, e);
    const auto f = kepler::true_anomaly(M, e);
    const auto at = kepler::state_at({q, e, mu}, M);
    const auto of_E = kepler::eccentric_anomaly_partials(E, e);
    const auto of_H = kepler::hyperbolic_anomaly_partials(H, e);
    const auto of_f = kepler::true_anomaly_partials(f, e);
    std::uint64_t hash = 0;
    for (const T x : {E.angle,
                      E.cos,
                      E.sin,
                      H.angle,
                      H.cosh,
                      H.sinh,
                      f.angle,
                      f.cos,
                      f.sin,
                      at.x,
                      at.y,
                      at.vx,
                      at.vy,
                      of_E.by_mean,
                      of_E.by_eccentricity,
                      of_H.by_mean,
                      of_H.by_eccentricity,
                      of_f.by_mean,
                      of_f.by_eccentricity,
                      kepler::parabolic_anomaly(M),
                      kepler::mean_from_eccentric(M, e),
                      kepler::mean_from_hyperbolic(M, e),
                      kepler::mean_from_true(M, e)}) {
        hash = mixed(hash + std::bit_cast<word<T>>(x));
    }
    return hash;
}

template <class T>
static std::uint64_t hash_of(std::span<const input<T>> all) {
    std::uint64_t hash = 0;
    for (const input<T>& each : all) {
        hash = mixed(hash + hash_of(each));
    }
    return hash;
}

template <class T>
static std::uint64_t hash_of_nearest(std::span<const input<T>> all) {
    std::uint64_t hash = 0;
    for (const input<T>& each : all) {
        hash = mixed(hash + std::bit_cast<word<T>>(kepler::cr_eccentric_anomaly(each.M, each.e)));
        hash = mixed(hash + std::bit_cast<word<T>>(kepler::cr_hyperbolic_anomaly(each.M, each.e)));
    }
    return hash;
}

}  // namespace bits
