# The extension module. pyproject.toml, at the root, has pip build it.
cmake_minimum_required(VERSION 3.21)
project(kepler-cordic-python LANGUAGES CXX)

find_package(Python REQUIRED COMPONENTS Interpreter Development.Module NumPy)
set(KEPLER_CORDIC_COMPILED ON)
add_subdirectory(.. kepler-cordic)

# No flag names a processor, so one wheel serves them all. The kernels are tuned for -O2.
string(REPLACE -O3 -O2 CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")

python_add_library(_ufuncs MODULE WITH_SOABI src/derivatives.cpp src/cordic.cpp src/calls.cpp src/xla.cpp src/module.cpp)
target_link_libraries(_ufuncs PRIVATE kepler::compiled Python::NumPy)
set_target_properties(_ufuncs PROPERTIES CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)

# The module exports its entry alone, so that it cannot clash with another copy of the library.
if(APPLE)
    target_link_options(_ufuncs PRIVATE LINKER:-exported_symbol,_PyInit__ufuncs)
elseif(UNIX)
    file(WRITE ${PROJECT_BINARY_DIR}/exports.map "{ global: PyInit__ufuncs; local: *; };")
    target_link_options(_ufuncs PRIVATE LINKER:--version-script=${PROJECT_BINARY_DIR}/exports.map)
endif()
install(TARGETS _ufuncs DESTINATION kepler_cordic)
