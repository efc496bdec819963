// Inputs of every kind, made from integers so that they are the same on every platform.
#pragma once

#include <kepler/types.hpp>

#include <array>
#include <bit>
#include <cstdint>
#include <limits>
#include <numbers>
#include <type_traits>
#include <vector>

namespace bits {

template <class T>
struct input {
    T M;  ///< also the time, and the angle on the way back
    T e;
    T q;
    T mu;
};

template <class T>
struct motion {
    kepler::cartesian<T> now;
    kepler::cometary_elements<T> comet;
    kepler::keplerian_elements<T> planet;
    T mu;
    T dt;

    [[nodiscard]] constexpr kepler::classical_elements<T> classical() const {
        const auto& [q, e, inclination, node, argument, t] = comet;
        return {q, e, inclination, node, argument, t};
    }
    /// A fit's orbit, K or a, two angles and a time.
    [[nodiscard]] constexpr std::array<T, 8> observation(bool by_conjunction) const {
        return {comet.periapsis,
                planet.ascending_node,
                by_conjunction ? now.x : comet.eccentricity,
                by_conjunction ? now.y : comet.argument_of_periapsis,
                now.z,
                now.vx,
                now.vy,
                dt};
    }
    /// The operands of Lambert's problem, but for mu.
    [[nodiscard]] constexpr auto transfer() const {
        struct operands {
            kepler::vector3<T> from, to;
            T dt;
            kepler::vector3<T> normal;
            T revolutions;
        };
        const T size = comet.ascending_node;
        return operands{{now.x, now.y, now.z},
                        now.vx == now.x || T(0.9) < size
                            ? kepler::vector3<T>{now.x, now.y, dt}
                            : kepler::vector3<T>{now.vx, now.vy, now.vz},
                        comet.argument_of_periapsis,
                        {0, comet.inclination, size},
                        T(0.5) < now.vz    ? T(1)
                        : now.vz < T(-0.5) ? T(-2)
                                           : T(0)};
    }
    [[nodiscard]] constexpr kepler::modified_equinoctial_elements<T> equinoctial() const {
        return {comet.periapsis, now.x, now.y, now.vx, now.vy, comet.time_since_periapsis};
    }
};

/// Steele, Lea and Flood's SplitMix64.
constexpr std::uint64_t mixed(std::uint64_t x) {
    x = (x ^ x >> 30U) * 0xbf58476d1ce4e5b9;
    x = (x ^ x >> 27U) * 0x94d049bb133111eb;
    return x ^ x >> 31U;
}

template <class T>
using word = std::conditional_t<sizeof(T) == 4, std::uint32_t, std::uint64_t>;

template <class T>
class maker {
public:
    constexpr explicit maker(std::uint64_t seed) : state(mixed(seed)) {}

    constexpr input<T> next() {
        const T M = below(2) == 0 ? mean() : -mean();
        const T e = eccentricity();
        const T q = below(8) == 0 ? any_size() : between(-8, 8);
        return {M, e, q, below(8) == 0 ? any_size() : between(-8, 8)};
    }

    constexpr int small_whole() {
        const int likely = below(3) == 2 ? 1 : 0;
        return likely + (below(9) == 8 ? 1 : 0);
    }

    constexpr motion<T> next_motion() {
        // Small whole numbers make circles, parabolas, radial orbits and equators.
        const bool whole = below(4) == 0;
        const auto field = [&] {
            const T size = whole            ? static_cast<T>(small_whole())
                           : below(64) == 0 ? mean()
                                            : between(-2, 0);
            return below(2) == 0 ? size : -size;
        };
        const auto [M, e, q, mu] = next();
        const kepler::cometary_elements<T> comet{q, e, field(), field(), mean(), M};
        return {{field(), field(), field(), field(), field(), field()},
                comet,
                {T(1) < e ? -q : q, e, comet.inclination, mean(), comet.ascending_node, M},
                below(4) == 0 ? mu : T(1),
                below(2) == 0 ? field() / 8 : M};
    }

private:
    using limits = std::numeric_limits<T>;

    constexpr std::uint64_t draw() { return mixed(state += 0x9e3779b97f4a7c15); }
    constexpr int below(int limit) {
        return static_cast<int>(draw() % static_cast<unsigned>(limit));
    }

    /// From 2^low up to 2^high.
    constexpr T between(int low, int high) {
        const auto field = static_cast<word<T>>(low + below(high - low) + limits::max_exponent - 1);
        return std::bit_cast<T>(
            static_cast<word<T>>(field << (limits::digits - 1) | draw() >> (65 - limits::digits)));
    }
    constexpr T any_size() { return between(1 - limits::max_exponent, limits::max_exponent); }

    constexpr T mean() {
        switch (below(16)) {
            case 0:
                return any_size();
            case 1:
                return below(4) == 0 ? limits::quiet_NaN() : below(4) == 0 ? limits::infinity() : 0;
            case 2:
                return static_cast<T>(1 + below(1 << below(24))) * (2 * std::numbers::pi_v<T>);
            case 3:
                return between(-limits::digits * 4, 0);
            case 4:
            case 5:
                return between(0, limits::digits + 4);
            case 6:
            case 7:
                return between(-30, 0);
            default:
                return between(-4, 5);
        }
    }

    constexpr T eccentricity() {
        switch (below(16)) {
            case 0:
                return any_size();
            case 1:
                return below(4) == 0 ? limits::quiet_NaN() : below(4) == 0 ? T(-1) : 0;
            case 2:
                return 1;
            case 3:
            case 4:
                return 1 - between(-limits::digits, 0);
            case 5:
            case 6:
                return 1 + between(-limits::digits, 0);
            default:
                return between(-3, 2);
        }
    }

    std::uint64_t state;
};

template <class T>
std::vector<input<T>> inputs(std::size_t count) {
    maker<T> make(2018);
    std::vector<input<T>> all(count);
    for (input<T>& each : all) {
        each = make.next();
    }
    return all;
}

// hash_of() that many inputs. It tells that platforms agree, not that they are right. A change that
// alters results records it anew, after the sweeps have passed.
inline constexpr std::size_t hashed_inputs = 20000;
template <class T>
inline constexpr std::uint64_t recorded_hash =
    sizeof(T) == 8 ? 0x8db12ceefd13fbdb : 0x42fd7fc004b888d5;

// The same for the correctly rounded calls. No change of the library may alter it.
inline constexpr std::size_t hashed_roundings = 2000;
template <class T>
inline constexpr std::uint64_t recorded_nearest_hash =
    sizeof(T) == 8 ? 0xddc38717f5fa0353 : 0xd22bea98920952ea;

// The same for motion in space.
inline constexpr std::size_t hashed_motions = 4000;
template <class T>
inline constexpr std::uint64_t recorded_motion_hash =
    sizeof(T) == 8 ? 0x243ac89c93a74c83 : 0x426e5c2cb6516db7;

}  // namespace bits
