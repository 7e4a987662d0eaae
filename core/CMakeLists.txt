find_package(absl REQUIRED)
find_package(fmt REQUIRED)
find_package(hwy REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(TBB REQUIRED)
find_path(XXHASH_INCLUDE_DIR xxhash.h REQUIRED)

genex_sources(sources support pddl planning features policy learning runs)
add_library(genex_core STATIC ${sources})
target_include_directories(genex_core PUBLIC ${PROJECT_SOURCE_DIR})
target_include_directories(genex_core SYSTEM PRIVATE ${XXHASH_INCLUDE_DIR})
target_compile_definitions(genex_core PUBLIC GENEX_VERSION="${PROJECT_VERSION}")
target_link_libraries(genex_core
    PUBLIC absl::flat_hash_map absl::flat_hash_set absl::function_ref absl::inlined_vector fmt::fmt
           nlohmann_json::nlohmann_json
    PRIVATE hwy::hwy TBB::tbb)
target_precompile_headers(genex_core PRIVATE
    <absl/container/flat_hash_map.h> <absl/container/flat_hash_set.h> <absl/container/inlined_vector.h>
    <absl/functional/function_ref.h> <fmt/format.h> <algorithm> <condition_variable> <filesystem> <map>
    <numeric> <optional> <ranges> <set> <span> <variant>)
