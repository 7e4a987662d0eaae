include(${PROJECT_SOURCE_DIR}/cmake/embed.cmake)

file(GLOB pddl CONFIGURE_DEPENDS */*.pddl)
genex_embed(${CMAKE_CURRENT_BINARY_DIR}/files.inc ${CMAKE_CURRENT_SOURCE_DIR} ${pddl})

genex_sources(sources .)
add_library(genex_examples STATIC ${sources})
target_include_directories(genex_examples PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
target_link_libraries(genex_examples PUBLIC genex_core)
