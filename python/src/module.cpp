// kepler_cordic._ufuncs: hands the ufuncs to NumPy. No other file here knows Python.
#define NPY_NO_DEPRECATED_API NPY_1_7_API_VERSION
#include <Python.h>
// Python.h must come first.
#include "ufunc.hpp"
#include "xla.hpp"

#include <kepler/batch/isa.hpp>
#include <kepler/version.hpp>

#include <numpy/arrayobject.h>
#include <numpy/ufuncobject.h>

#include <algorithm>
#include <memory>
#include <utility>

namespace python {
namespace {

using reference = std::unique_ptr<PyObject, decltype([](PyObject* held) { Py_DECREF(held); })>;

vectorcallfunc numpy_call = nullptr;
PyObject* containers_call = nullptr;
PyObject* containers_outer = nullptr;

/// Whether it is a list or a tuple that starts with a Python number, or with a row that does.
bool is_plain_list(PyObject* argument) {
    reference first(Py_NewRef(argument));
    for (int depth = 0; depth < 3; ++depth) {
        if ((!PyList_CheckExact(first.get()) && !PyTuple_CheckExact(first.get())) ||
            PySequence_Size(first.get()) == 0) {
            return false;
        }
        first.reset(PySequence_GetItem(first.get(), 0));
        if (!first) {  // another thread has emptied it
            PyErr_Clear();
            return false;
        }
        if (PyFloat_CheckExact(first.get()) || PyLong_CheckExact(first.get())) {
            return true;
        }
    }
    return false;
}

bool is_plain(PyObject* argument) {
    return PyArray_CheckExact(argument) || PyArray_IsAnyScalar(argument) || is_plain_list(argument);
}

bool is_narrow(PyObject* argument) {
    return PyArray_CheckExact(argument)
               ? PyArray_TYPE(reinterpret_cast<PyArrayObject*>(argument)) == NPY_FLOAT
               : Py_IS_TYPE(argument, &PyFloatArrType_Type);
}

/// Those of `out=` and `dtype=`, as a rule. The value of `axis=` is not.
bool is_plain_option(PyObject* value) {
    if (PyTuple_CheckExact(value)) {
        return std::all_of(&PyTuple_GET_ITEM(value, 0),
                           &PyTuple_GET_ITEM(value, 0) + PyTuple_GET_SIZE(value), is_plain_option);
    }
    return PyArray_CheckExact(value) || value == Py_None || PyType_Check(value) ||
           PyArray_DescrCheck(value);
}

/// Stands before NumPy's own call, so that _containers sees any argument that is not plain, inputs
/// by keyword, and a float32 in a call that takes dates. Only those calls have a single loop.
PyObject* call(PyObject* self, PyObject* const* arguments, std::size_t size, PyObject* keywords) {
    PyObject* const* options = arguments + PyVectorcall_NARGS(size);
    PyObject* const* end = options + (keywords == nullptr ? 0 : PyTuple_GET_SIZE(keywords));
    const auto& own = *reinterpret_cast<const PyUFuncObject*>(self);
    if (options - arguments < own.nin ||
        (own.ntypes == 1 && std::any_of(arguments, options, is_narrow)) ||
        !std::all_of(arguments, options, is_plain) || !std::all_of(options, end, is_plain_option)) {
        const reference bound(PyMethod_New(containers_call, self));
        reference result(bound ? PyObject_Vectorcall(bound.get(), arguments, size, keywords)
                               : nullptr);
        if (result.get() != Py_NotImplemented) {
            return result.release();
        }
    }
    return numpy_call(self, arguments, size, keywords);
}

/// A ufunc that is not called in CPython's documented way stays a plain one.
void stand_before_numpy(PyObject* object) {
    PyTypeObject* type = Py_TYPE(object);
    if (PyType_HasFeature(type, Py_TPFLAGS_HAVE_VECTORCALL) != 0 &&
        type->tp_vectorcall_offset > 0) {
        auto& slot = *reinterpret_cast<vectorcallfunc*>(reinterpret_cast<char*>(object) +
                                                        type->tp_vectorcall_offset);
        if (slot != nullptr && (numpy_call == nullptr || numpy_call == slot)) {
            numpy_call = std::exchange(slot, call);
        }
    }
}

/// Empty unless an element has axes.
std::string signature_of(const ufunc& shape) {
    std::string text;
    for (int k = 0; const int axes : shape.axes) {
        text += k == 0 ? "" : k == shape.inputs ? "->" : ",";
        text += axes == 0 ? "()" : axes == 2 ? "(6,6)" : shape.fields == 6 ? "(6)" : "(3)";
        ++k;
    }
    return text.find_first_of("36") == std::string::npos ? "" : text;
}

/// Adds a ufunc to the module, and its units to a dictionary. Returns whether that worked.
bool add(PyObject* module, PyObject* all_units, const ufunc& description) {
    ufunc& made = all_ufuncs().emplace(description.key, description).first->second;
    const std::size_t operands = made.axes.size();
    made.types = std::string(operands * (made.loops.size() - 1), NPY_FLOAT) +
                 std::string(operands, NPY_DOUBLE);
    std::ranges::fill(made.last_arguments, &made);
    made.doc +=
        "\n\nOutside the domain the result is NaN, with a RuntimeWarning. A NaN passes quietly.";

    const std::string signature = signature_of(made);
    const reference object(PyUFunc_FromFuncAndDataAndSignature(
        made.loops.data(), made.last_arguments, made.types.data(),
        static_cast<int>(made.loops.size()), made.inputs, static_cast<int>(operands) - made.inputs,
        PyUFunc_None, made.name, made.doc.c_str(), 0,
        signature.empty() ? nullptr : signature.c_str()));
    const reference home_name(object ? PyUnicode_FromString(made.home) : nullptr);
    const reference outer(home_name ? PyMethod_New(containers_outer, object.get()) : nullptr);
    if (!outer) {
        return false;
    }
    stand_before_numpy(object.get());
    // Before NumPy 2.2 a ufunc takes no attributes, and pickle searches for its module.
    if (PyObject_SetAttrString(object.get(), "__module__", home_name.get()) < 0 ||
        PyObject_SetAttrString(object.get(), "outer", outer.get()) < 0) {
        PyErr_Clear();
    }
    const reference units(PyUnicode_FromString(made.units));
    return units && PyDict_SetItem(all_units, object.get(), units.get()) == 0 &&
           PyModule_AddObjectRef(module, made.key.c_str(), object.get()) == 0;
}

/// For numba: the addresses of a ufunc's loops for float and for double, and of their last
/// argument.
PyObject* addresses(PyObject* /*module*/, PyObject* name) {
    const char* text = PyUnicode_AsUTF8(name);
    const auto found = text == nullptr ? all_ufuncs().end() : all_ufuncs().find(text);
    if (found == all_ufuncs().end()) {
        return PyErr_Format(PyExc_KeyError, "%R", name);
    }
    const auto number = [](auto* pointer) {
        return PyLong_FromVoidPtr(reinterpret_cast<void*>(pointer));
    };
    ufunc& made = found->second;
    return Py_BuildValue("NNN", number(made.loops.front()), number(made.loops.back()),
                         number(&made));
}

/// For JAX, given the minor version of its interface.
PyObject* xla_handler(PyObject* /*module*/, PyObject* minor) {
    xla::minor_version = static_cast<int>(PyLong_AsLong(minor));
    return PyErr_Occurred() != nullptr
               ? nullptr
               : PyCapsule_New(reinterpret_cast<void*>(xla::handler), nullptr, nullptr);
}

bool fill(PyObject* module) {
#if defined(Py_GIL_DISABLED)
    // Once it is imported, the module changes nothing that threads share.
    PyUnstable_Module_SetGIL(module, Py_MOD_GIL_NOT_USED);
#endif
    const reference units(PyDict_New());
    const auto add_one = [&](const ufunc& one) { return add(module, units.get(), one); };
    const std::string version = std::to_string(KEPLER_CORDIC_VERSION_MAJOR) + '.' +
                                std::to_string(KEPLER_CORDIC_VERSION_MINOR) + '.' +
                                std::to_string(KEPLER_CORDIC_VERSION_PATCH);
    const reference containers(PyImport_ImportModule("kepler_cordic._containers"));
    containers_call = containers ? PyObject_GetAttrString(containers.get(), "call") : nullptr;
    containers_outer =
        containers_call != nullptr ? PyObject_GetAttrString(containers.get(), "outer") : nullptr;
    return units && containers_outer != nullptr && std::ranges::all_of(listed_calls(), add_one) &&
           std::ranges::all_of(paper_methods(), add_one) &&
           std::ranges::all_of(derivatives(), add_one) &&
           PyModule_AddObjectRef(module, "_units", units.get()) == 0 &&
           PyModule_AddStringConstant(module, "__version__", version.c_str()) == 0 &&
           PyModule_AddStringConstant(module, "instruction_set",
                                      kepler::batch::name(kepler::batch::best_isa())) == 0;
}

}  // namespace
}  // namespace python

PyMODINIT_FUNC PyInit__ufuncs() {
    static PyMethodDef functions[]{{"_addresses", python::addresses, METH_O, nullptr},
                                   {"_xla_handler", python::xla_handler, METH_O, nullptr},
                                   {}};
    static PyModuleDef definition{PyModuleDef_HEAD_INIT,
                                  "_ufuncs",
                                  nullptr,
                                  -1,
                                  functions,
                                  nullptr,
                                  nullptr,
                                  nullptr,
                                  nullptr};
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
