// What kepler::compiled has, for a program that links it. The folder compiled/ defines these.
#pragma once

#include <kepler/detail/math/curve.hpp>
#include <kepler/detail/motion/flight.hpp>
#include <kepler/detail/scalar/attempt.hpp>

// KEPLER_FROM_LIBRARY(has, call) returns what the library gives, at run time, if it has the type.
// With the test negated, GCC at -O0 would still generate all that follows it.
#if KEPLER_LINKED && !defined(__CUDA_ARCH__)
#define KEPLER_FROM_LIBRARY(has, ...) \
    if constexpr (has) {              \
        if (KEPLER_AT_COMPILE_TIME) { \
        } else {                      \
            return __VA_ARGS__;       \
        }                             \
    }
#else
#define KEPLER_FROM_LIBRARY(has, ...)
#endif

// So that these headers fail to link with another release's library.
#define KEPLER_RELEASE                                                             \
    KEPLER_JOIN(release, KEPLER_CORDIC_VERSION_MAJOR, KEPLER_CORDIC_VERSION_MINOR, \
                KEPLER_CORDIC_VERSION_PATCH)

// No type here may stand in the namespace of the flags, which differs between the two sides. So an
// enumerator goes as an int.
namespace kepler::detail::library::inline KEPLER_RELEASE {

template <int Curve, class T>
KEPLER_EXPORT solution<T> root(T M, T e, T e_tail) noexcept;

/// The kernel alone, which the dual numbers' rare path calls.
template <int Curve>
KEPLER_EXPORT attempt<solution<double>> tried_root(double M, double M_tail, double e,
                                                   double e_tail) noexcept;

template <class T>
KEPLER_EXPORT circular_angle<T> true_anomaly(T M, T e, T e_tail, bool wants_angle) noexcept;

template <class T>
KEPLER_EXPORT state<T> state_at(const conic<T>& orbit, T t) noexcept;

template <int To, int From>
KEPLER_EXPORT double convert(double angle, double e) noexcept;

template <class Given>
KEPLER_EXPORT circular_angle<double> longitude(double lambda, double h, double k) noexcept;

template <int Curve, class Solved>
KEPLER_EXPORT partials<double> partials_at(double cos, double sin, double e) noexcept;

KEPLER_EXPORT cartesian<double> step(const cartesian<double>& now, double mu, double dt,
                                     flight<double>* details) noexcept;

KEPLER_EXPORT transition<double> step_with_matrix(const cartesian<double>& now, double mu,
                                                  double dt) noexcept;

KEPLER_EXPORT cartesian<double> from_elements(int kind, const double (&fields)[6], double mu,
                                              double dt) noexcept;

KEPLER_EXPORT cartesian<double> to_elements(int kind, bool narrow, const cartesian<double>& now,
                                            double mu) noexcept;

KEPLER_EXPORT double time_at(const conic<double>& orbit, double f) noexcept;

/// Gives the results, and then the mean anomaly.
template <int What, std::size_t Inputs, std::size_t Count>
KEPLER_EXPORT std::array<double, Count> observe(bool by_conjunction,
                                                const double (&in)[Inputs]) noexcept;

/// The array calls: the runner of detail/jobs/library.hpp's job in that place.
template <int Place, class T>
KEPLER_EXPORT void run(const void* request, int set, std::size_t begin, std::size_t end,
                       void* invalid) noexcept;

}  // namespace kepler::detail::library
