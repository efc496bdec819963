// A ufunc, from a job of the library. NumPy's strides become the columns of its request.
#pragma once

#include <kepler/detail/batch/dispatch.hpp>

#include <array>
#include <cfenv>
#include <cstdint>
#include <string>
#include <vector>

namespace python {

namespace detail = kepler::detail;

/// NumPy's npy_intp.
using count = std::intptr_t;

/// What NumPy needs in order to make one. Each loop gets this as its last argument.
struct ufunc {
    const char* name;
    std::string doc;
    int inputs;
    std::vector<int> axes;  ///< for each input and output, how many axes of six an element has
    std::array<void (*)(char**, const count*, const count*, void*), 2> loops;  ///< float, double
};

/// Sets a column for each number of an element. The strides within elements follow all of those
/// between them.
inline void find_columns(const ufunc& shape, char** data, const count* strides, int precision,
                         detail::column* next, detail::column* outputs) noexcept {
    const count* within = strides + shape.axes.size();
    for (int k = 0; const int axes : shape.axes) {
        next = k == shape.inputs ? outputs : next;
        const count row = axes == 2 ? *within++ : 0;
        const count step = axes >= 1 ? *within++ : 0;
        for (int i = 0; i < (axes == 0 ? 1 : axes == 1 ? 6 : 36); ++i) {
            char* first = data[k] + i / 6 * row + i % 6 * step;
            *next++ = {reinterpret_cast<unsigned char*>(first), strides[k], precision};
        }
        ++k;
    }
}

template <auto Job, class T, int Unwanted>
void loop(char** data, const count* sizes, const count* strides, void* shape) noexcept {
    using job = std::remove_const_t<decltype(Job)>;
    detail::request<job> call{Job, {}, {}};
    find_columns(*static_cast<const ufunc*>(shape), data, strides, detail::digits<T>, call.inputs,
                 call.outputs + Unwanted);
    // In reduce and accumulate, each result is an input of the next element.
    const bool in_turn = job::outputs == 1 && call.inputs[0].at(1) == call.outputs[0].first;

    // NumPy reads the floating-point flags when its loops have run. So those that the kernels raise
    // on the way are taken back, and bad input other than NaN raises one.
    constexpr int reported = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW | FE_UNDERFLOW;
    const int before = std::fetestexcept(reported);
    const auto set = in_turn ? kepler::batch::isa::portable : kepler::batch::best_isa();
    const auto invalid = detail::runner_for<job, T>(call, set, 0, static_cast<std::size_t>(*sizes));
    if (const int stray = std::fetestexcept(reported & ~before); stray != 0) {
        std::feclearexcept(stray);
    }
    if (invalid.of_numbers) {
        std::feraiseexcept(FE_INVALID);
    }
}

/// Without `axes`, each number is an argument of its own. The first outputs may be unwanted.
template <auto Job, int Unwanted = 0>
ufunc make(const char* name, std::string doc, std::vector<int> axes = {}) {
    axes.resize(axes.empty() ? Job.inputs + Job.outputs - Unwanted : axes.size());
    int inputs = 0;
    for (int numbers = 0; numbers < Job.inputs; ++inputs) {
        numbers += axes.at(static_cast<std::size_t>(inputs)) == 0 ? 1 : 6;
    }
    return {name, doc, inputs, axes, {loop<Job, float, Unwanted>, loop<Job, double, Unwanted>}};
}

/// A scalar call of the library as a job.
template <int Inputs, int Outputs, class Call>
struct scalar_job : detail::job<Inputs, Outputs, detail::pace::scalar> {
    template <class T>
    using number = T;
};

template <int Inputs, int Outputs, class Call>
auto run_one(const detail::request<scalar_job<Inputs, Outputs, Call>>& /*call*/,
             auto... inputs) noexcept {
    return Call{}(inputs...);
}

template <int Inputs, int Outputs, class Call>
ufunc make(const char* name, std::string doc, Call /*call*/, std::vector<int> axes = {}) {
    return make<scalar_job<Inputs, Outputs, Call>{}>(name, std::move(doc), std::move(axes));
}

std::vector<ufunc> anomalies();
std::vector<ufunc> motion();
std::vector<ufunc> circular_methods();
std::vector<ufunc> hyperbolic_methods();

}  // namespace python
