// A ufunc, from a job of the library. NumPy's strides become the columns of its request.
#pragma once

#include <kepler/batch.hpp>

#include <cfenv>
#include <cstdint>
#include <map>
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
    /// For float, unless the call has no such form, and for double.
    std::vector<void (*)(char**, const count*, const count*, void*)> loops;
    /// For NumPy, which keeps pointers to them.
    std::string types{};
    void* last_arguments[2]{};
};

/// Sets a column for each number of these operands' elements, after any `unwanted`. The strides
/// within elements follow all of those between them.
template <class T, int Count>
void find_columns(const ufunc& shape, std::size_t k, char** data, const count* between,
                  const count*& within, detail::columns<Count>& all, int unwanted) noexcept {
    all.fields = shape.axes[k] == 1 && *within == sizeof(T) ? 6 : 1;
    for (detail::column* next = all.set + unwanted; next < all.set + Count; ++k) {
        const int axes = shape.axes[k];
        const count row = axes == 2 ? *within++ : 0;
        const count step = axes >= 1 ? *within++ : 0;
        for (int i = 0; i < (axes == 0 ? 1 : axes == 1 ? 6 : 36); ++i) {
            char* first = data[k] + i / 6 * row + i % 6 * step;
            *next++ = {reinterpret_cast<unsigned char*>(first), between[k], detail::digits<T>};
        }
    }
}

template <auto Job, class T, int Unwanted>
void loop(char** data, const count* sizes, const count* strides, void* made) noexcept {
    using job = std::remove_const_t<decltype(Job)>;
    detail::request<job> call{Job, {}, {}};
    call.job.wants_first = Unwanted == 0;
    call.job.all_floats = std::same_as<T, float>;
    const auto& shape = *static_cast<const ufunc*>(made);
    const count* within = strides + shape.axes.size();
    find_columns<T>(shape, 0, data, strides, within, call.inputs, 0);
    find_columns<T>(shape, static_cast<std::size_t>(shape.inputs), data, strides, within,
                    call.outputs, Unwanted);
    // In reduce and accumulate, each result is an input of the next element.
    const bool in_turn = job::outputs == 1 && call.inputs[0].at(1) == call.outputs[0].first;

    // NumPy reads the floating-point flags when its loops have run. So those that the kernels raise
    // on the way are taken back, and bad input other than NaN raises one.
    constexpr int reported = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW | FE_UNDERFLOW;
    const int before = std::fetestexcept(reported);
    const auto set = in_turn ? kepler::batch::isa::portable : kepler::batch::best_isa();
    detail::tally invalid;
    detail::engine_for<job, T>.run(call, set, 0, static_cast<std::size_t>(*sizes), invalid);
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
    ufunc made{name, doc, inputs, axes, {loop<Job, double, Unwanted>}};
    // A float cannot hold a date.
    if constexpr (!requires { Job.by_conjunction; }) {
        made.loops.insert(made.loops.begin(), loop<Job, float, Unwanted>);
    }
    return made;
}

/// By their names in the module. It is filled on import, and then only read.
inline auto& all_ufuncs() {
    static std::map<std::string, ufunc, std::less<>> all;
    return all;
}

std::vector<ufunc> anomalies();
std::vector<ufunc> motion();
ufunc propagate_by_mu();
std::vector<ufunc> observed_by_periapsis();
std::vector<ufunc> observed_by_conjunction();
std::vector<ufunc> circular_methods();
std::vector<ufunc> hyperbolic_methods();

}  // namespace python
