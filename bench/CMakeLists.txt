kepler_cordic_need_benchmark()
find_package(OpenMP QUIET COMPONENTS CXX)
find_library(sleef_library sleef)

include_directories(. ../tests)
link_libraries(kepler::cordic)

# The native objects come last, so that what the standard library inlines is taken from a plain one.
add_executable(speed speed/main.cpp speed/scalars.cpp speed/batches.cpp speed/states.cpp speed/motion.cpp speed/lambert.cpp
                     speed/nearest.cpp speed/conversions.cpp speed/observed.cpp speed/own_structs.cpp speed/rotations.cpp speed/without_fma.cpp)
set_source_files_properties(speed/without_fma.cpp PROPERTIES COMPILE_OPTIONS "${kepler_without_fma}")
target_link_libraries(speed PRIVATE benchmark::benchmark)
target_compile_definitions(speed PRIVATE KEPLER_CORDIC_DATA_DIR="${KEPLER_CORDIC_DATA_DIR}")
if(KEPLER_CORDIC_REUSE_TREE)
    target_link_libraries(speed PRIVATE kepler_quickest)  # only to see that it runs
else()
    target_link_libraries(speed PRIVATE kepler::c)
endif()

function(add_native_loops group)
    add_library(${group}_loops OBJECT speed/native_loops.cpp)
    target_compile_options(${group}_loops PRIVATE -O3 -march=native ${ARGN})
    target_compile_definitions(${group}_loops PRIVATE KEPLER_BENCH_GROUP="${group}")
    target_link_libraries(${group}_loops PRIVATE benchmark::benchmark)
    target_link_libraries(speed PRIVATE ${group}_loops)
endfunction()

add_native_loops(native)
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
    # Compilers keep to 256 bits on Intel's processors unless they are told otherwise.
    add_native_loops(native512 -mprefer-vector-width=512)
endif()

if(sleef_library)
    target_sources(speed PRIVATE speed/floor.cpp)
    set_source_files_properties(speed/floor.cpp PROPERTIES COMPILE_OPTIONS -march=native)
    target_link_libraries(speed PRIVATE ${sleef_library})
    target_compile_definitions(speed PRIVATE KEPLER_BENCH_SLEEF)
endif()

add_executable(builds costs/builds.cpp)
target_link_libraries(builds PRIVATE benchmark::benchmark)
foreach(flag O0 Os)
    foreach(form headers compiled)
        add_library(${form}_${flag} OBJECT costs/in_build.cpp)
        target_compile_options(${form}_${flag} PRIVATE -${flag})
        # A namespace for each, or the linker would keep one body for all.
        target_compile_definitions(${form}_${flag} PRIVATE KEPLER_BENCH_GROUP="${form} -${flag}" KEPLER_FLAGS=${form}_${flag})
        target_link_libraries(${form}_${flag} PRIVATE benchmark::benchmark)
        target_link_libraries(builds PRIVATE ${form}_${flag})
    endforeach()
    target_link_libraries(compiled_${flag} PUBLIC kepler_quickest)
endforeach()

add_executable(worst_case accuracy/worst_case.cpp)
target_link_libraries(worst_case PRIVATE kepler_reference kepler_routes)

add_executable(worst_unfused accuracy/worst_case.cpp)
target_link_libraries(worst_unfused PRIVATE kepler_reference kepler_routes_unfused)

add_executable(worst_drift accuracy/worst_drift.cpp)
target_link_libraries(worst_drift PRIVATE kepler_motion_reference kepler_motion_routes)

add_executable(worst_transfer accuracy/worst_transfer.cpp)
target_link_libraries(worst_transfer PRIVATE kepler_motion_reference kepler_motion_routes)

add_executable(hard_roots accuracy/hard_roots.cpp ../tests/support/regions.cpp)
target_link_libraries(hard_roots PRIVATE kepler_reference kepler_boost)

add_executable(energy accuracy/energy.cpp)
target_link_libraries(energy PRIVATE kepler_routes kepler_motion_routes)

add_executable(every_float accuracy/every_float.cpp)
target_link_libraries(every_float PRIVATE kepler_reference kepler_routes)

if(OpenMP_FOUND)
    target_link_libraries(speed PRIVATE kepler::parallel)
    target_link_libraries(every_float PRIVATE kepler::parallel)
endif()

add_executable(study study/study.cpp)
target_link_libraries(study PRIVATE kepler_reference)

add_library(bridge MODULE peers/bridge.cpp peers/motion_bridge.cpp peers/transfer_bridge.cpp)
target_link_libraries(bridge PRIVATE kepler_motion_reference kepler_routes kepler_motion_routes)
