cmake_minimum_required(VERSION 3.22)
project(GenExWorkbench VERSION 0.1.0 LANGUAGES CXX)

option(GENEX_WERROR "Treat compiler warnings as errors" OFF)
option(CMAKE_UNITY_BUILD "Compile each folder as one unit, which halves a first build" ON)
option(GENEX_TESTS "Build the tests and benchmarks" ON)

include(GNUInstallDirs)
include(cmake/settings.cmake)

find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Svg)

add_subdirectory(core)
add_subdirectory(examples)
add_subdirectory(ui)
add_subdirectory(app)

if(GENEX_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()

include(cmake/install.cmake)

foreach(target genex_core genex_examples genex_ui genex genex-core-tests genex-window-tests)
    if(TARGET ${target})
        set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
    endif()
endforeach()
