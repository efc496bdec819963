// A ufunc, from a job of the library. NumPy's strides become the columns of its request.
#pragma once

#include <kepler/batch.hpp>

#include <cfenv>
#include <cstdint>
#include <map>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

namespace python {

namespace detail = kepler::detail;

/// NumPy's npy_intp.
using count = std::intptr_t;

/// What NumPy needs in order to make one. Each loop gets this as its last argument.
struct ufunc {
    std::string key;  ///< its name in the extension module
    const char* name;
    const char* home;  ///< the module in which users find it
    const char* units;
    std::string doc;
    int inputs = 0;
    int fields = 6;  ///< the length of a vector; a matrix is always 6 x 6
    /// For each input and output: how many such axes it has, and how many of the job's numbers
    /// before it are left out.
    std::vector<int> axes{};
    std::vector<int> unwanted{};
    /// For float, unless the call has no such form, and for double.
    std::vector<void (*)(char**, const count*, const count*, void*)> loops{};
    /// For NumPy, which keeps pointers to them.
    std::string types{};
    void* last_arguments[2]{};

    /// In a submodule, its name has no prefix. The package does not export its key.
    void move_to(const char* submodule) {
        name += key.find('_') + 1;
        key.insert(0, "_");
        home = submodule;
    }
};

/// Sets a column for each number of these operands' elements. The strides within elements follow
/// all of those between them.
template <class T, class Operands>
void find_columns(const ufunc& shape, std::size_t k, char** data, const count* between,
                  const count*& within, detail::columns<Operands>& all) noexcept {
    all.fields = 1;
    for (detail::column* next = all.set; next < all.set + Operands::count; ++k) {
        const int axes = shape.axes[k];
        const count row = axes == 2 ? *within++ : 0;
        const count step = axes >= 1 ? *within++ : 0;
        next += shape.unwanted[k];
        for (int i = 0; i < (axes == 0 ? 1 : axes == 1 ? shape.fields : 36); ++i) {
            char* first = data[k] + i / 6 * row + i % 6 * step;
            *next++ = {reinterpret_cast<unsigned char*>(first), between[k], detail::digits<T>};
        }
    }
}

template <auto Job, class T>
void loop(char** data, const count* sizes, const count* strides, void* made) noexcept {
    using job = std::remove_const_t<decltype(Job)>;
    detail::request<job> call{Job, {}, {}};
    const auto& shape = *static_cast<const ufunc*>(made);
    call.job.all_floats = std::same_as<T, float>;
    const count* within = strides + shape.axes.size();
    find_columns<T>(shape, 0, data, strides, within, call.inputs);
    find_columns<T>(shape, static_cast<std::size_t>(shape.inputs), data, strides, within,
                    call.outputs);
    call.job.wants_first = call.outputs[0].first != nullptr;
    // In reduce and accumulate, each result is an input of the next element.
    const bool in_turn = job::outputs == 1 && call.inputs[0].at(1) == call.outputs[0].first;

    // NumPy reads the floating-point flags when its loops have run. So those that the kernels raise
    // on the way are taken back, and bad input other than NaN raises one.
    constexpr int reported = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW | FE_UNDERFLOW;
    const int before = std::fetestexcept(reported);
    const auto set = in_turn ? kepler::batch::isa::portable : kepler::batch::best_isa();
    detail::invalid_elements invalid;
    detail::engine_for<job, T>.run(call, set, 0, static_cast<std::size_t>(*sizes), invalid);
    if (const int stray = std::fetestexcept(reported & ~before); stray != 0) {
        std::feclearexcept(stray);
    }
    if (invalid.of_numbers) {
        std::feraiseexcept(FE_INVALID);
    }
}

/// A ufunc of the package itself. compiled/calls.inl says how the units are written.
template <auto Job>
ufunc make(const char* name, const char* units, const std::string& doc) {
    using job = decltype(Job);
    ufunc made{name, name, "kepler_cordic", units, doc};
    int left_out = 0;
    std::istringstream words(units);
    for (std::string word; words >> word;) {
        if (word == "->") {
            made.inputs = static_cast<int>(made.axes.size());
        } else if (word == "-") {
            ++left_out;
        } else {
            made.fields = word == "3" ? 3 : made.fields;
            made.axes.push_back(word == "6x6" ? 2 : word == "6" || word == "3" ? 1 : 0);
            made.unwanted.push_back(std::exchange(left_out, 0));
        }
    }
    if constexpr (std::same_as<typename job::narrowest, float>) {
        made.loops.push_back(loop<Job, float>);
    }
    made.loops.push_back(loop<Job, double>);
    if constexpr (requires { requires Job.by_conjunction; }) {
        made.move_to("kepler_cordic.conjunction");
    }
    return made;
}

/// By their names in the module. It is filled on import, and then only read.
inline auto& all_ufuncs() {
    static std::map<std::string, ufunc, std::less<>> all;
    return all;
}

std::vector<ufunc> listed_calls();
std::vector<ufunc> paper_methods();
std::vector<ufunc> derivatives();

}  // namespace python
