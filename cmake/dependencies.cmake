# What the tests and benchmarks use: the installed package if there is one, or a pinned download.

include(FetchContent)

macro(kepler_cordic_download name repository tag)
    message(STATUS "${name} is not installed; downloading ${tag} from ${repository}")
    FetchContent_Declare(${name} GIT_REPOSITORY ${repository} GIT_TAG ${tag} GIT_SHALLOW ON ${ARGN})
    FetchContent_MakeAvailable(${name})
endmacro()

# Defines kepler_boost. Math and Multiprecision stand alone with Config, so the rest is not fetched.
function(kepler_cordic_need_boost)
    add_library(kepler_boost INTERFACE)
    find_package(Boost 1.74 QUIET)
    if(Boost_FOUND)
        target_link_libraries(kepler_boost INTERFACE Boost::headers)
        return()
    endif()
    foreach(part config math multiprecision)
        kepler_cordic_download(boost_${part} https://github.com/boostorg/${part}.git boost-1.81.0
                               SOURCE_SUBDIR headers-only)
        target_include_directories(kepler_boost SYSTEM INTERFACE ${boost_${part}_SOURCE_DIR}/include)
    endforeach()
    target_compile_definitions(kepler_boost INTERFACE BOOST_MATH_STANDALONE BOOST_MP_STANDALONE)
endfunction()

# Defines kepler_catch, for version 2 or 3, and catch_discover_tests().
function(kepler_cordic_need_catch)
    find_package(Catch2 QUIET)
    if(NOT Catch2_FOUND)
        kepler_cordic_download(Catch2 https://github.com/catchorg/Catch2.git v3.4.0)
        list(APPEND CMAKE_MODULE_PATH ${catch2_SOURCE_DIR}/extras)
    endif()
    include(Catch)
    add_library(kepler_catch INTERFACE)
    if(NOT Catch2_FOUND OR Catch2_VERSION VERSION_GREATER_EQUAL 3)
        target_link_libraries(kepler_catch INTERFACE Catch2::Catch2WithMain)
        target_compile_definitions(kepler_catch INTERFACE KEPLER_CATCH_VERSION=3)
    else()
        target_link_libraries(kepler_catch INTERFACE Catch2::Catch2)
        target_compile_definitions(kepler_catch INTERFACE KEPLER_CATCH_VERSION=2)
    endif()
endfunction()

# Defines benchmark::benchmark.
macro(kepler_cordic_need_benchmark)
    find_package(benchmark QUIET)
    if(NOT benchmark_FOUND)
        set(BENCHMARK_ENABLE_TESTING OFF CACHE BOOL "")
        set(BENCHMARK_ENABLE_INSTALL OFF CACHE BOOL "")
        set(BENCHMARK_ENABLE_WERROR OFF CACHE BOOL "")
        kepler_cordic_download(benchmark https://github.com/google/benchmark.git v1.7.1)
    endif()
endmacro()
