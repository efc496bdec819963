# kepler::parallel is kepler::cordic with the compiler's flag for OpenMP. A search for it would cost
# every user, so there is none. The Conan package includes this file too, once for each find_package.

if(TARGET kepler::parallel)
    return()
endif()

add_library(kepler_parallel INTERFACE)
add_library(kepler::parallel ALIAS kepler_parallel)
set_target_properties(kepler_parallel PROPERTIES EXPORT_NAME parallel)
target_link_libraries(kepler_parallel INTERFACE kepler::cordic)
target_compile_options(kepler_parallel INTERFACE
                       "$<$<COMPILE_LANG_AND_ID:CXX,GNU,Clang,IntelLLVM>:-fopenmp>"
                       "$<$<COMPILE_LANG_AND_ID:CXX,MSVC>:-openmp>")
target_link_options(kepler_parallel INTERFACE "$<$<CXX_COMPILER_ID:GNU,Clang,IntelLLVM>:-fopenmp>")
