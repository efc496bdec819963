# kepler::parallel is kepler::cordic with OpenMP. It takes the OpenMP that the user's project has
# found, or else the compiler's usual flag, so nobody else pays for a search.

add_library(kepler_parallel INTERFACE)
add_library(kepler::parallel ALIAS kepler_parallel)
set_target_properties(kepler_parallel PROPERTIES EXPORT_NAME parallel)

set(not_found "$<NOT:$<TARGET_EXISTS:OpenMP::OpenMP_CXX>>")
set(gnu_flag "$<${not_found}:$<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-fopenmp>>")
set(msvc_flag "$<${not_found}:$<$<CXX_COMPILER_ID:MSVC>:-openmp>>")
target_link_libraries(kepler_parallel
                      INTERFACE kepler_cordic $<TARGET_NAME_IF_EXISTS:OpenMP::OpenMP_CXX>)
target_compile_options(kepler_parallel INTERFACE "$<$<COMPILE_LANGUAGE:CXX>:${gnu_flag}${msvc_flag}>")
target_link_options(kepler_parallel INTERFACE ${gnu_flag})
