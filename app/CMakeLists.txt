find_package(CLI11 REQUIRED)

genex_sources(sources cli)
add_executable(genex ${sources})
target_link_libraries(genex PRIVATE genex_core genex_examples CLI11::CLI11)
target_compile_options(genex PRIVATE $<$<CONFIG:Release>:-O1>)
# As one unit, it reads its headers only once anyway.
if(NOT CMAKE_UNITY_BUILD)
    target_precompile_headers(genex PRIVATE <absl/container/flat_hash_map.h> <fmt/format.h> <nlohmann/json.hpp> <condition_variable> <set>)
endif()

add_executable(genex-layout layout/main.cpp)
target_link_libraries(genex-layout PRIVATE genex_core)
add_dependencies(genex genex-layout)
add_dependencies(genex_ui genex-layout)

add_executable(genex-workbench workbench/main.cpp)
target_link_libraries(genex-workbench PRIVATE genex_ui)
