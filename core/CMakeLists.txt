find_package(absl REQUIRED)
find_package(fmt REQUIRED)
find_package(hwy REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(TBB REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(GRAPHVIZ REQUIRED libgvc libcgraph)
find_path(XXHASH_INCLUDE_DIR xxhash.h REQUIRED)

genex_sources(sources support pddl planning analysis practice unsolvable features policy learning diagrams scenes runs
    narration cures reports lessons sweeps)
add_library(genex_core STATIC ${sources})
target_include_directories(genex_core PUBLIC ${PROJECT_SOURCE_DIR})
target_include_directories(genex_core SYSTEM PRIVATE ${XXHASH_INCLUDE_DIR})
target_compile_definitions(genex_core PUBLIC GENEX_VERSION="${PROJECT_VERSION}")
file(RELATIVE_PATH libexec_from_bin ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBEXECDIR}/genex-workbench)
target_compile_definitions(genex_core PRIVATE GENEX_LIBEXEC_FROM_BIN="${libexec_from_bin}")
target_link_libraries(genex_core
    PUBLIC absl::flat_hash_map absl::flat_hash_set absl::function_ref absl::inlined_vector fmt::fmt
           nlohmann_json::nlohmann_json
    PRIVATE hwy::hwy TBB::tbb ${GRAPHVIZ_LINK_LIBRARIES})
target_precompile_headers(genex_core PRIVATE
    <absl/container/flat_hash_map.h> <absl/container/flat_hash_set.h> <absl/container/inlined_vector.h>
    <absl/functional/function_ref.h> <fmt/format.h> <algorithm> <condition_variable> <filesystem> <map>
    <numeric> <optional> <ranges> <set> <span> <variant>)

# What is installed for other programs: one header, and a library that hides the core and its dependencies.
configure_file(api/genex.h include/genex/genex.h COPYONLY)
add_library(genex_api SHARED api/genex.cpp)
add_library(GenEx::core ALIAS genex_api)
set_target_properties(genex_api PROPERTIES OUTPUT_NAME genex EXPORT_NAME core VERSION ${PROJECT_VERSION} SOVERSION 0)
target_compile_features(genex_api PUBLIC cxx_std_20)
target_include_directories(genex_api INTERFACE
    $<BUILD_INTERFACE:${CMAKE_CURRENT_BINARY_DIR}/include> $<INSTALL_INTERFACE:include>)
target_link_libraries(genex_api PRIVATE genex_core)
target_link_options(genex_api PRIVATE LINKER:--exclude-libs,ALL LINKER:--as-needed)
