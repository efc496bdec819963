// The AVX-512 code on a processor that may lack it: SIMDe stands in for the intrinsics. It is
// compiled for AVX2 with FMA, and is a program of its own, since it changes the library's macros.
#include <kepler/detail/platform/barrier.hpp>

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
#undef _mm512_cvtepi32_epi64
#undef _mm512_cvtepi32_ps
#undef _mm512_cvtepi64_pd
#undef _mm512_cvttps_epi32
#undef _mm512_cvttpd_epi64
#define _mm512_cvtpd_ps(a) __builtin_convertvector(a, __m256)
#define _mm512_cvtepi32_epi64(a) __builtin_convertvector((eight_ints)(a), __m512i)
#define _mm512_cvtepi32_ps(a) __builtin_convertvector((sixteen_ints)(a), __m512)
#define _mm512_cvtepi64_pd(a) __builtin_convertvector(a, __m512d)
#define _mm512_cvttps_epi32(a) ((__m512i) __builtin_convertvector(a, sixteen_ints))
#define _mm512_cvttpd_epi64(a) __builtin_convertvector(a, __m512i)

#include "bits/columns.hpp"
#include "support/catch.hpp"
#include "support/random.hpp"

#include <kepler/cordic/batch.hpp>

#include <array>
#include <tuple>
#include <utility>

namespace {

namespace detail = kepler::detail;

using kepler::batch::isa;

struct on_any_set : detail::on_this_thread {
    static bool takes(isa /*set*/) { return true; }
};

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
            return detail::call<on_any_set>(job, set, inputs..., to...);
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

TEST_CASE("AVX-512 moves states to the bits of the scalar calls", "[bits]") {
    const bits::motion_columns<double> in(30 * static_cast<std::size_t>(support::draws()) + 11);
    const std::size_t size = in.dt.size();
    const auto check = [&]<class Job>(const Job& job, const auto& from) {
        check_beside<double>(isa::portable, job, size, from, detail::input<Job>(in.mu),
                             detail::input<Job>(in.dt));
    };
    using detail::cartesian_job, detail::elements_job, detail::elements_kind;
    using orbits = detail::elements<cartesian_job>;
    check(detail::step_job{}, detail::states<detail::step_job>(in.now));
    check(detail::transition_job{}, detail::states<detail::transition_job>(in.now));
    check(cartesian_job{{}, elements_kind::cometary}, orbits(in.comets));
    check(cartesian_job{{}, elements_kind::keplerian}, orbits(in.planets));
    check(cartesian_job{{}, elements_kind::classical}, orbits(in.classical));
    check(cartesian_job{{}, elements_kind::equinoctial}, orbits(in.equinoctial));
    using gradient_job = detail::observer_job<detail::observable::gradient>;
    check(gradient_job{{}, true}, detail::timed_orbits<gradient_job>(
                                      kepler::orbit_by_conjunction<double>{3, 1, 0.5, -0.25}));
    for (const int kind : {0, 1, 2, 3}) {
        check_beside<double>(isa::portable, elements_job{{}, elements_kind{kind}}, size,
                             detail::states<elements_job>(in.now),
                             detail::input<elements_job>(in.mu));
    }
}

TEMPLATE_TEST_CASE("AVX-512 has the bits of the scalar calls", "[bits]", double, float) {
    const bits::columns<TestType> in(1000 * static_cast<std::size_t>(support::draws()) + 11);
    check_anomaly<detail::eccentric_anomaly_job>(isa::portable, in);
    check_anomaly<detail::hyperbolic_anomaly_job>(isa::portable, in);
    check_anomaly<detail::true_anomaly_job>(isa::portable, in);
    check_anomaly<detail::conversion_job<detail::to_mean_from_eccentric>>(isa::portable, in);
    check_anomaly<detail::conversion_job<detail::to_mean_from_hyperbolic>>(isa::portable, in);
    check_anomaly<detail::conversion_job<detail::to_mean_from_true>>(isa::portable, in);
    check_anomaly<detail::conversion_job<detail::to_true_from_hyperbolic>>(isa::portable, in);
    check_beside<TestType>(isa::portable, detail::state_job{}, in.M.size(),
                           detail::conics(in.orbits), detail::input<detail::state_job>(in.M));
}

TEMPLATE_TEST_CASE("AVX-512 has the bits of AVX2 in the paper's methods", "[bits]", double, float) {
    using detail::rotation_job, detail::enough;
    const bits::columns<TestType> in(50 * static_cast<std::size_t>(support::draws()) + 11);
    check_anomaly<rotation_job<detail::halley_hybrid_method, detail::circle, enough>>(isa::avx2,
                                                                                      in);
    check_anomaly<rotation_job<detail::two_sided_method, detail::hyperbola, enough>>(isa::avx2, in);
}
