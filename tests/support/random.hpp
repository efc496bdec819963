// Seeded draws, the same with every standard library.
#pragma once

#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <limits>
#include <random>

namespace support {

/// The draws in each region of a sweep. KEPLER_TEST_DRAWS sets another number, for a longer search
/// or a slow emulator.
inline int draws() {
    const char* given = std::getenv("KEPLER_TEST_DRAWS");
    return given != nullptr ? static_cast<int>(std::strtol(given, nullptr, 10)) : 1000;
}

class random {
public:
    explicit random(std::uint64_t seed = 2018) : bits(seed) {}

    double uniform(double low = 0, double high = 1) {
        return low + (high - low) * std::ldexp(static_cast<double>(bits() >> 11U), -53);
    }
    /// Uniform in the exponent, with every bit of the fraction random.
    double log_uniform(double low, double high) {
        const double rough = std::exp2(uniform(std::log2(low), std::log2(high)));
        return std::fmin(high, std::fmax(low, rough * uniform(0.999, 1)));
    }
    int integer(int low, int high) {
        return low + static_cast<int>(bits() % static_cast<std::uint64_t>(high - low + 1));
    }
    double sign() { return integer(0, 1) == 0 ? -1 : 1; }

    /// A T within three ulp of x.
    template <class T>
    double beside(double x) {
        const int steps = integer(-3, 3);
        auto near = static_cast<T>(x);
        for (int i = 0; i < std::abs(steps); ++i) {
            near = std::nextafter(near, static_cast<T>(steps) * std::numeric_limits<T>::infinity());
        }
        return near;
    }

private:
    std::mt19937_64 bits;
};

}  // namespace support
