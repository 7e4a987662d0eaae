set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()

# The assertions guard invariants outside the inner loops, so optimized builds keep them.
string(REPLACE "-DNDEBUG" "" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")

# Options are structs whose unnamed members keep their defaults, which is what the last flag allows.
add_compile_options(-Wall -Wextra -Wno-missing-field-initializers $<$<BOOL:${GENEX_WERROR}>:-Werror>)
# A switch must name every value of its enumeration, and `default:` does not excuse it. That is how a new
# constructor or outcome finds the places that have to know of it, so it is an error in every build.
add_compile_options(-Werror=switch -Werror=switch-enum)
add_compile_options(-fno-semantic-interposition -ffp-contract=off)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # g++ 12 sees overlaps in std::string's operator+, and reads of empty optionals, that are not there
    # (its bugs 105329 and 80635).
    add_compile_options(-fvect-cost-model=dynamic -Wno-restrict -Wno-maybe-uninitialized -Wno-psabi)
else()
    # Clang reports what g++ 12's own std::stable_sort calls.
    add_compile_options(-Wno-deprecated-declarations -Wno-psabi)
endif()

find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    set(CMAKE_CXX_COMPILER_LAUNCHER env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR}
        CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime ${CCACHE})
endif()

# Every source file below the current folder belongs to its target.
function(genex_sources variable)
    list(TRANSFORM ARGN APPEND "/*.cpp" OUTPUT_VARIABLE sources)
    list(TRANSFORM ARGN APPEND "/*.h" OUTPUT_VARIABLE headers)
    file(GLOB_RECURSE found CONFIGURE_DEPENDS ${sources} ${headers})
    # With CMAKE_UNITY_BUILD, each folder is compiled as one unit. Highway includes its file again by itself.
    foreach(source IN LISTS found)
        get_filename_component(folder ${source} DIRECTORY)
        file(RELATIVE_PATH folder ${PROJECT_SOURCE_DIR} ${folder})
        string(MAKE_C_IDENTIFIER ${folder} group)
        if(NOT source MATCHES "/kernels\\.cpp$")
            set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
        endif()
    endforeach()
    set(${variable} ${found} PARENT_SCOPE)
endfunction()
