// The AVX-512 code on a processor that may lack it: SIMDe stands in for the intrinsics. It is
// compiled for AVX2 with FMA, and is a program of its own, since it changes the library's macros.
#include <kepler/detail/platform/barrier.hpp>
#include <kepler/detail/platform/cpu.hpp>

#include <immintrin.h>

#define SIMDE_ENABLE_NATIVE_ALIASES
#include <simde/x86/avx512.h>

#undef KEPLER_TARGET_BEGIN
#undef KEPLER_TARGET_END
#undef KEPLER_REGISTER
#undef KEPLER_DIVIDE_FLOATS
#define KEPLER_TARGET_BEGIN(features)
#define KEPLER_TARGET_END
#define KEPLER_REGISTER "m"
#define KEPLER_DIVIDE_FLOATS(intrinsic, a, b) ((a) = intrinsic(a, b))

// SIMDe 0.7.4 lacks the conversions.
using sixteen_ints = int __attribute__((vector_size(64)));
using eight_ints = int __attribute__((vector_size(32)));

#undef _mm512_cvtpd_ps
#undef _mm512_cvtps_pd
#undef _mm512_extractf32x8_ps
#undef _mm512_cvtepi32_epi64
#undef _mm512_cvtepi32_ps
#undef _mm512_cvtepi64_pd
#undef _mm512_cvttps_epi32
#undef _mm512_cvttpd_epi64
#define _mm512_cvtpd_ps(a) __builtin_convertvector(a, __m256)
#define _mm512_cvtps_pd(a) __builtin_convertvector(a, __m512d)
#define _mm512_extractf32x8_ps(a, half) ((__m256)_mm512_extractf64x4_pd((__m512d)(a), half))
#define _mm512_cvtepi32_epi64(a) __builtin_convertvector((eight_ints)(a), __m512i)
#define _mm512_cvtepi32_ps(a) __builtin_convertvector((sixteen_ints)(a), __m512)
#define _mm512_cvtepi64_pd(a) __builtin_convertvector(a, __m512d)
#define _mm512_cvttps_epi32(a) ((__m512i) __builtin_convertvector(a, sixteen_ints))
#define _mm512_cvttpd_epi64(a) __builtin_convertvector(a, __m512i)

namespace kepler::detail {
inline constexpr cpu_features emulated_cpu{.fma = true, .avx2 = true, .avx512 = true};
}
#define this_cpu() emulated_cpu

#include "conformance/arrays.hpp"
#include "support/catch.hpp"
#include "support/hard_roots.hpp"
#include "support/random.hpp"

#include <kepler/cordic/batch.hpp>

#include <array>
#include <tuple>
#include <utility>

namespace {

namespace detail = kepler::detail;

using kepler::batch::isa;

/// The job's results on AVX-512 must be those on the other set.
template <class T, class Job, class... Inputs>
void check_beside(isa other, const Job& job, std::size_t size, const Inputs&... inputs) {
    const auto results = [&](isa set) {
        std::vector<T> all(Job::outputs * size);
        std::array<detail::output<Job>, Job::outputs> parts;
        for (std::size_t k = 0; k < parts.size(); ++k) {
            parts.at(k) = std::span(all).subspan(k * size, size);
        }
        const auto call = [&](const auto&... to) {
            return detail::call<detail::on_this_thread>(job, set, inputs..., to...);
        };
        return std::pair{std::apply(call, parts), all};
    };
    const auto [status, expected] = results(other);
    const auto [emulated_status, got] = results(isa::avx512);
    CHECK(status.invalid_count < size);
    CHECK(emulated_status == status);
    CHECK(bits::differences(got, expected) == 0);
}

template <class Job, class T>
void check_anomaly(isa other, const bits::columns<T>& in) {
    check_beside<T>(other, Job{}, in.M.size(), detail::input<Job>(in.M), detail::input<Job>(in.e));
}

}  // namespace

TEMPLATE_TEST_CASE("AVX-512 has the bits of every scalar call", "[bits]", double, float) {
    const auto draws = static_cast<std::size_t>(support::draws());
    const conformance::samples<TestType> in(30 * draws + 811);
    conformance::each_call([&]<class Row>(Row) {
        INFO(Row::name);
        CHECK(conformance::array_case<Row, TestType>(in).faults(Row::batch, isa::avx512) == 0);
    });
    const bits::columns<TestType> many(1000 * draws + 11);
    check_anomaly<detail::eccentric_anomaly_job>(isa::portable, many);
    check_anomaly<detail::hyperbolic_anomaly_job>(isa::portable, many);
    check_anomaly<detail::true_anomaly_job>(isa::portable, many);
}

TEMPLATE_TEST_CASE("AVX-512 rounds the hard roots correctly", "[cr]", double, float) {
    for (const bool hyperbolic : {false, true}) {
        const support::hard_roots<TestType> hard(hyperbolic);
        std::vector<TestType> found(hard.M.size());
        if (hyperbolic) {
            kepler::batch::cr_hyperbolic_anomaly(hard.M, hard.e, found, isa::avx512);
        } else {
            kepler::batch::cr_eccentric_anomaly(hard.M, hard.e, found, isa::avx512);
        }
        CHECK(found == hard.nearest);
    }
}

TEST_CASE("AVX-512 has the bits of the jobs that only Python offers", "[bits]") {
    const conformance::samples<double> in(30 * static_cast<std::size_t>(support::draws()) + 11);
    const auto check_time = [&]<class Job>(const Job& job) {
        check_beside<double>(isa::portable, job, in.M.size(),
                             detail::timed_orbits<Job>(in.by_periapsis));
    };
    check_time(detail::observer_job<detail::observable::conjunction_time>{});
    check_time(detail::observer_job<detail::observable::periapsis_time>{});
    const auto check_partials = [&]<class Job>(const Job& job, const auto& solutions) {
        using input = detail::input<Job>;
        const auto [cosines, sines] = conformance::as_arrays(solutions);
        check_beside<double>(isa::portable, job, in.M.size(), input(in.M), input(cosines),
                             input(sines), input(in.e));
    };
    check_partials(detail::partials_with_angle_job<detail::circle>{}, in.E);
    check_partials(detail::partials_with_angle_job<detail::hyperbola>{}, in.H);
    check_partials(detail::partials_with_angle_job<detail::any_conic>{}, in.f);
}

TEMPLATE_TEST_CASE("AVX-512 has the bits of AVX2 in the paper's methods", "[bits]", double, float) {
    using namespace detail;
    const bits::columns<TestType> in(50 * static_cast<std::size_t>(support::draws()) + 11);
    const auto check = [&]<class... Methods>(auto curve, Methods...) {
        (check_anomaly<rotation_job<Methods, decltype(curve)::value, default_rotations>>(isa::avx2,
                                                                                         in),
         ...);
    };
    check(std::integral_constant<int, circle>{}, two_sided_method{}, one_sided_method{},
          newton_hybrid_method{}, halley_hybrid_method{}, arctan_radix_method{});
    check(std::integral_constant<int, hyperbola>{}, two_sided_method{}, one_sided_method{},
          newton_hybrid_method{}, halley_hybrid_method{});
}
