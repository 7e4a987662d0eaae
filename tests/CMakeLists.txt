find_package(Qt6 REQUIRED COMPONENTS Test)
find_package(rapidcheck QUIET)
find_package(benchmark QUIET)

set(GENEX_DATA ${PROJECT_SOURCE_DIR}/../shared CACHE PATH "Public benchmarks and DLPlan's values. Tests that need them skip without")

if(NOT rapidcheck_FOUND)
    message(STATUS "RapidCheck is missing, so the tests are not built")
    return()
endif()

add_library(genex_test_support OBJECT support/main.cpp support/fixtures.cpp)
target_link_libraries(genex_test_support PUBLIC genex_core genex_examples Qt6::Test Qt6::Widgets)
target_compile_definitions(genex_test_support PUBLIC QT_NO_KEYWORDS
    GENEX_SOURCE_DIR="${PROJECT_SOURCE_DIR}" GENEX_BUILD_DIR="${PROJECT_BINARY_DIR}" GENEX_DATA_DIR="${GENEX_DATA}")
target_compile_options(genex_test_support PUBLIC -O0)

# Each NAME_test.cpp holds one Qt Test class, and is one test for CTest.
function(genex_test_program program)
    genex_sources(sources ${ARGN})
    add_executable(${program} ${sources})
    set_target_properties(${program} PROPERTIES AUTOMOC ON)
    target_link_libraries(${program} PRIVATE genex_test_support)
    list(FILTER sources INCLUDE REGEX "_test\\.cpp$")
    foreach(source IN LISTS sources)
        get_filename_component(name ${source} NAME_WE)
        add_test(NAME ${name} COMMAND ${program} ${name})
        set_tests_properties(${name} PROPERTIES TIMEOUT 1200)
    endforeach()
endfunction()

genex_test_program(genex-core-tests core programs)
target_sources(genex-core-tests PRIVATE support/drawn_features.cpp support/plain_meanings.cpp support/plain_queries.cpp support/property.cpp support/random_domain.cpp
    support/worlds.cpp fuzz/parsers.cpp)
target_link_libraries(genex-core-tests PRIVATE rapidcheck)
target_precompile_headers(genex-core-tests PRIVATE <QTest> <nlohmann/json.hpp> support/fixtures.h)
add_dependencies(genex-core-tests genex genex-workbench genex_api)

add_library(genex_window_driver OBJECT support/window_driver.cpp)
target_link_libraries(genex_window_driver PUBLIC genex_ui genex_test_support)

genex_test_program(genex-window-tests ui)
target_sources(genex-window-tests PRIVATE fuzz/damage.cpp)
target_link_libraries(genex-window-tests PRIVATE genex_window_driver genex_ui)
target_precompile_headers(genex-window-tests PRIVATE <QtWidgets/QtWidgets> <QTest> support/fixtures.h)

add_executable(genex-window-benchmark benchmarks/window_benchmark.cpp)
target_link_libraries(genex-window-benchmark PRIVATE genex_ui)

add_executable(genex-film-benchmark benchmarks/film/film_benchmark.cpp)
target_link_libraries(genex-film-benchmark PRIVATE genex_ui)

if(benchmark_FOUND)
    add_executable(genex-benchmarks benchmarks/core_benchmarks.cpp)
    target_link_libraries(genex-benchmarks PRIVATE genex_core genex_examples benchmark::benchmark_main)
endif()

# scripts/fuzz links this with libFuzzer. Other builds only compile it.
add_library(genex_fuzz_entry OBJECT fuzz/entry.cpp)
target_link_libraries(genex_fuzz_entry PUBLIC genex_core genex_examples)
if(CMAKE_CXX_FLAGS MATCHES "fuzzer")
    add_executable(genex-fuzz fuzz/parsers.cpp)
    target_link_libraries(genex-fuzz PRIVATE genex_fuzz_entry)
    target_link_options(genex-fuzz PRIVATE -fsanitize=fuzzer)
endif()
