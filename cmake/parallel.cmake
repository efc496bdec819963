# kepler::parallel is kepler::cordic with OpenMP. It takes the OpenMP that the user's project has
# found, or else the compiler's usual flag, so nobody else pays for a search.
# The Conan package includes this file too, once for each find_package.

if(TARGET kepler::parallel)
    return()
endif()

add_library(kepler_parallel INTERFACE)
add_library(kepler::parallel ALIAS kepler_parallel)
set_target_properties(kepler_parallel PROPERTIES EXPORT_NAME parallel)

target_link_libraries(kepler_parallel
                      INTERFACE kepler::cordic $<TARGET_NAME_IF_EXISTS:OpenMP::OpenMP_CXX>)

set(kepler_not_found "$<NOT:$<TARGET_EXISTS:OpenMP::OpenMP_CXX>>")
set(kepler_gnu_flag "$<${kepler_not_found}:$<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-fopenmp>>")
set(kepler_msvc_flag "$<${kepler_not_found}:$<$<CXX_COMPILER_ID:MSVC>:-openmp>>")
target_compile_options(kepler_parallel
                       INTERFACE "$<$<COMPILE_LANGUAGE:CXX>:${kepler_gnu_flag}${kepler_msvc_flag}>")
target_link_options(kepler_parallel INTERFACE ${kepler_gnu_flag})
