kepler_cordic_need_catch()
find_package(Threads REQUIRED)
if(NOT CMAKE_CROSSCOMPILING)
    find_package(OpenMP QUIET COMPONENTS CXX)
    find_package(Ceres QUIET)
    find_package(Eigen3 QUIET)
endif()

add_library(kepler_test_settings INTERFACE)
target_include_directories(kepler_test_settings INTERFACE .)
target_link_libraries(kepler_test_settings INTERFACE kepler::cordic kepler_catch kepler_boost)
target_compile_definitions(kepler_test_settings INTERFACE
                           KEPLER_TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data"
                           KEPLER_CORDIC_DATA_DIR="${KEPLER_CORDIC_DATA_DIR}")

# A group of source files, compiled as one so that they share the headers' cost. One that is LINKED
# calls kepler::compiled, if that is built.
function(add_group name)
    cmake_parse_arguments(group LINKED "" "FLAGS" ${ARGN})
    add_library(${name} OBJECT EXCLUDE_FROM_ALL ${group_UNPARSED_ARGUMENTS})
    set_target_properties(${name} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
    target_link_libraries(${name} PRIVATE kepler_test_settings)
    if(group_LINKED)
        target_link_libraries(${name} PUBLIC kepler_quickest)
    endif()
    target_compile_options(${name} PRIVATE ${group_FLAGS})
endfunction()

# A test program from groups. Its tests carry its name as a label.
function(add_suite name)
    cmake_parse_arguments(suite "" "TESTS" "" ${ARGN})
    add_executable(${name}_tests)
    target_link_libraries(${name}_tests PRIVATE ${suite_UNPARSED_ARGUMENTS} regions kepler_main kepler_reference kepler_catch)
    if(CMAKE_CROSSCOMPILING)
        # An emulator is slow to start, so it runs them all at once.
        add_test(NAME ${name} COMMAND ${name}_tests ${suite_TESTS})
        set_tests_properties(${name} PROPERTIES LABELS ${name})
    else()
        catch_discover_tests(${name}_tests TEST_SPEC ${suite_TESTS} TEST_PREFIX "${name}: " PROPERTIES LABELS ${name})
    endif()
endfunction()

add_group(regions support/regions.cpp FLAGS -O0)
set_target_properties(regions PROPERTIES UNITY_BUILD OFF)
kepler_cordic_add_support(kepler_main support/main.cpp)
if(NOT KEPLER_CORDIC_REUSE_TREE)
    target_link_libraries(kepler_main PRIVATE kepler_catch)
    target_compile_options(kepler_main PRIVATE -O0)
endif()

# These take their flags from the routes that they are linked with. Those come first, so that it is
# their copy of the library that runs.
add_group(sweeps anomaly_test.cpp correctly_rounded_test.cpp state_test.cpp bits/paths_test.cpp FLAGS -O0)
if(EXISTS "${KEPLER_CORDIC_DATA_DIR}/asteroids.csv")
    target_sources(sweeps PRIVATE catalogues_test.cpp)
else()
    add_test(NAME "published catalogues"
             COMMAND ${CMAKE_COMMAND} -E echo "skipped: no catalogues in KEPLER_CORDIC_DATA_DIR")
    set_tests_properties("published catalogues" PROPERTIES SKIP_REGULAR_EXPRESSION skipped)
endif()

# The suites stand in the order of their build times, the longest first.

# Boost's types take minutes to optimise, and run fast enough without.
add_group(class_types number_test.cpp own_types_test.cpp cordic/tables_test.cpp
                      detail/autodiff/derivatives_test.cpp detail/autodiff/wide_dual_test.cpp
                      detail/kernel/enclosures_test.cpp detail/kernel/tuning_test.cpp
                      detail/math/inverse_two_pi_test.cpp FLAGS -O0)
add_group(motion_duals conformance/scalars_test.cpp conformance/derivatives_test.cpp
                       detail/autodiff/motion_test.cpp detail/autodiff/observed_test.cpp detail/autodiff/lambert_test.cpp FLAGS -O0)
add_suite(types kepler_motion_routes motion_duals class_types kepler_motion_reference)
if(Eigen3_FOUND)
    target_sources(motion_duals PRIVATE conformance/eigen_autodiff_test.cpp)
    target_link_libraries(motion_duals PRIVATE Eigen3::Eigen)
endif()
if(Ceres_FOUND)
    target_link_libraries(class_types PRIVATE Ceres::ceres)
    target_compile_definitions(class_types PRIVATE KEPLER_TEST_CERES)
endif()

set(threaded conformance/arrays_test.cpp parallel_test.cpp)
add_group(arrays ${threaded} conformance/traps_test.cpp batch_test.cpp batch_arguments_test.cpp batch_motion_test.cpp
                 batch_members_test.cpp batch_observed_test.cpp batch_lambert_test.cpp batch_rounding_test.cpp
                 vectors_test.cpp exponents_test.cpp rounding_test.cpp LINKED FLAGS -O0)
add_group(motion_bits bits/motion_test.cpp FLAGS -O0)
add_group(rotation_arrays cordic/batch_test.cpp FLAGS -O0)
add_suite(core kepler_routes kepler_motion_routes sweeps arrays motion_bits rotation_arrays Threads::Threads)
if(KEPLER_CORDIC_COMPILED)
    add_group(c_calls c_test.cpp conformance/c_test.cpp FLAGS -O0)
    target_link_libraries(core_tests PRIVATE c_calls)
endif()
if(Eigen3_FOUND)
    target_link_libraries(arrays PRIVATE Eigen3::Eigen)
    target_compile_definitions(arrays PRIVATE KEPLER_TEST_EIGEN)
endif()
if(OpenMP_FOUND)
    target_link_libraries(arrays PUBLIC kepler::parallel)
    target_compile_definitions(arrays PRIVATE KEPLER_TEST_OPENMP)
endif()

add_group(motion_sweeps propagate_test.cpp transition_test.cpp elements_test.cpp true_elements_test.cpp
                        nearly_radial_test.cpp conversions_test.cpp observed_test.cpp lambert_test.cpp events_test.cpp FLAGS -O0)
if(EXISTS "${KEPLER_CORDIC_DATA_DIR}/horizons_states.csv")
    target_sources(motion_sweeps PRIVATE catalogue_elements_test.cpp)
endif()
add_group(motion_scalars checked_motion_test.cpp bits/motion_constant_test.cpp FLAGS -O0)
add_suite(motion kepler_routes kepler_motion_routes motion_sweeps motion_scalars kepler_motion_reference)

add_group(scalars checked_test.cpp constant_test.cpp mean_anomaly_test.cpp partials_test.cpp
                  bits/constant_test.cpp cordic/methods_test.cpp cordic/shift_add_test.cpp
                  detail/math/fused_test.cpp)
add_suite(scalar scalars)

option(KEPLER_CORDIC_TEST_THREADS "Also build the threaded tests by themselves, for ThreadSanitizer" OFF)
if(KEPLER_CORDIC_TEST_THREADS)
    add_group(threaded ${threaded} FLAGS -DKEPLER_TEST_OPENMP)
    target_link_libraries(threaded PUBLIC kepler::parallel)
    add_suite(threads threaded Threads::Threads TESTS "[parallel]")
endif()

option(KEPLER_CORDIC_TEST_FLAGS "Also test -O3 -march=native, -ffast-math, no FMA, and the compile errors" OFF)
if(KEPLER_CORDIC_TEST_FLAGS)
    add_suite(native kepler_routes_native kepler_motion_routes_native sweeps motion_bits)
    add_group(scalars_native cordic/methods_test.cpp FLAGS -O3 -march=native)
    add_suite(contracted kepler_routes scalars_native)

    add_group(loose_calls flags/loose_calls.cpp FLAGS -ffast-math)
    add_group(loose_sweeps flags/fast_math_test.cpp FLAGS -O0)
    add_group(loose_checks flags/loose_test.cpp FLAGS -O0)
    add_suite(fast_math kepler_routes_fast_math loose_calls loose_sweeps loose_checks TESTS "~[clean]")
    add_suite(fast_motion kepler_routes kepler_motion_routes_fast_math motion_sweeps
              kepler_motion_reference TESTS "[loose]")
    target_link_options(fast_math_tests PRIVATE -ffast-math)
    target_link_options(fast_motion_tests PRIVATE -ffast-math)

    add_group(unfused_calls conversions_test.cpp elements_test.cpp exponents_test.cpp mean_anomaly_test.cpp
                            partials_test.cpp propagate_test.cpp rounding_test.cpp transition_test.cpp
                            true_elements_test.cpp observed_test.cpp lambert_test.cpp events_test.cpp
              FLAGS -O0 ${kepler_without_fma})
    add_suite(unfused kepler_routes_unfused kepler_motion_routes_unfused sweeps unfused_calls
              kepler_motion_reference TESTS "~[bits]")

    find_path(simde_folder simde/x86/avx512.h)
    if(simde_folder AND CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
        add_group(emulated bits/emulated_avx512_test.cpp FLAGS -O0 -mavx2 -mfma -Wno-psabi)
        add_suite(avx512 emulated)
    endif()

    # For tests/flags/run.
    add_library(loose_driver STATIC EXCLUDE_FROM_ALL)
    target_link_libraries(loose_driver PRIVATE loose_checks regions)

    add_subdirectory(compile_errors)
endif()
