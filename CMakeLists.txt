cmake_minimum_required(VERSION 3.22)
project(GenExWorkbench VERSION 0.1.0 LANGUAGES CXX)

option(GENEX_WERROR "Treat compiler warnings as errors" OFF)
option(GENEX_TESTS "Build the tests and benchmarks" ON)

include(cmake/settings.cmake)

add_subdirectory(core)
add_subdirectory(examples)
add_subdirectory(app)
