// kepler_cordic._ufuncs: hands the ufuncs to NumPy. No other file here knows Python.
#define NPY_NO_DEPRECATED_API NPY_1_7_API_VERSION
#include <Python.h>
// Python.h must come first.
#include "ufunc.hpp"

#include <kepler/batch/isa.hpp>
#include <kepler/version.hpp>

#include <numpy/arrayobject.h>
#include <numpy/ufuncobject.h>

#include <algorithm>
#include <array>
#include <list>
#include <memory>
#include <utility>

namespace python {
namespace {

using reference = std::unique_ptr<PyObject, decltype([](PyObject* held) { Py_DECREF(held); })>;

vectorcallfunc numpy_call = nullptr;
PyObject* containers_call = nullptr;

bool is_plain(PyObject* argument) {
    return PyArray_CheckExact(argument) || PyArray_IsAnyScalar(argument);
}

/// Stands before NumPy's own call, so that _containers.py sees any input that is not plain.
PyObject* call(PyObject* self, PyObject* const* arguments, std::size_t size, PyObject* keywords) {
    if (!std::all_of(arguments, arguments + PyVectorcall_NARGS(size), is_plain)) {
        const reference bound(PyMethod_New(containers_call, self));
        reference result(bound ? PyObject_Vectorcall(bound.get(), arguments, size, keywords)
                               : nullptr);
        if (result.get() != Py_NotImplemented) {
            return result.release();
        }
    }
    return numpy_call(self, arguments, size, keywords);
}

/// NumPy keeps pointers into these for good.
struct kept {
    ufunc made;
    std::string types;
    std::array<void*, 2> shapes{};
};

/// Empty unless an element has axes.
std::string signature_of(const ufunc& shape) {
    std::string text;
    for (int k = 0; const int axes : shape.axes) {
        text += k == 0 ? "" : k == shape.inputs ? "->" : ",";
        text += axes == 0 ? "()" : axes == 1 ? "(6)" : "(6,6)";
        ++k;
    }
    return text.find('6') == std::string::npos ? "" : text;
}

/// Whether it worked. The module has it as prefix + name, and users find it in `home`.
bool add(PyObject* module, const ufunc& description, const std::string& prefix, const char* home) {
    static std::list<kept> all;
    const std::size_t operands = description.axes.size();
    auto& [made, types, shapes] = all.emplace_back(
        kept{description, std::string(operands * (description.loops.size() - 1), NPY_FLOAT) +
                              std::string(operands, NPY_DOUBLE)});
    shapes.fill(&made);
    made.doc +=
        "\n\nOutside the domain the result is NaN, with a RuntimeWarning. A NaN passes quietly.";

    const std::string signature = signature_of(made);
    const reference object(PyUFunc_FromFuncAndDataAndSignature(
        made.loops.data(), shapes.data(), types.data(), static_cast<int>(made.loops.size()),
        made.inputs, static_cast<int>(operands) - made.inputs, PyUFunc_None, made.name,
        made.doc.c_str(), 0, signature.empty() ? nullptr : signature.c_str()));
    const reference home_name(object ? PyUnicode_FromString(home) : nullptr);
    if (!home_name) {
        return false;
    }
    numpy_call = std::exchange(reinterpret_cast<PyUFuncObject*>(object.get())->vectorcall, call);
    // Before NumPy 2.2 a ufunc takes no attributes, and pickle searches for its module.
    if (PyObject_SetAttrString(object.get(), "__module__", home_name.get()) < 0) {
        PyErr_Clear();
    }
    return PyModule_AddObjectRef(module, (prefix + made.name).c_str(), object.get()) == 0;
}

bool fill(PyObject* module) {
    const auto add_all = [=](const std::vector<ufunc>& group, const char* prefix,
                             const char* home) {
        return std::ranges::all_of(
            group, [=](const ufunc& one) { return add(module, one, prefix, home); });
    };
    const std::string version = std::to_string(KEPLER_CORDIC_VERSION_MAJOR) + '.' +
                                std::to_string(KEPLER_CORDIC_VERSION_MINOR) + '.' +
                                std::to_string(KEPLER_CORDIC_VERSION_PATCH);
    const reference containers(PyImport_ImportModule("kepler_cordic._containers"));
    containers_call = containers ? PyObject_GetAttrString(containers.get(), "call") : nullptr;
    return containers_call != nullptr && add_all(anomalies(), "", "kepler_cordic") &&
           add_all(motion(), "", "kepler_cordic") &&
           add_all(observed_by_periapsis(), "", "kepler_cordic") &&
           add_all(observed_by_conjunction(), "conjunction_", "kepler_cordic.conjunction") &&
           add_all(circular_methods(), "circular_", "kepler_cordic.cordic") &&
           add_all(hyperbolic_methods(), "hyperbolic_", "kepler_cordic.cordic.hyperbolic") &&
           PyModule_AddStringConstant(module, "__version__", version.c_str()) == 0 &&
           PyModule_AddStringConstant(module, "instruction_set",
                                      kepler::batch::name(kepler::batch::best_isa())) == 0;
}

}  // namespace
}  // namespace python

PyMODINIT_FUNC PyInit__ufuncs() {
    static PyModuleDef definition{
        PyModuleDef_HEAD_INIT, "_ufuncs", nullptr, -1, nullptr, nullptr, nullptr, nullptr, nullptr};
    if (PyArray_ImportNumPyAPI() < 0 || PyUFunc_ImportUFuncAPI() < 0) {
        return nullptr;
    }
    try {
        python::reference module(PyModule_Create(&definition));
        return module && python::fill(module.get()) ? module.release() : nullptr;
    } catch (const std::bad_alloc&) {
        return PyErr_NoMemory();
    }
}
