cmake_minimum_required(VERSION 3.25)
project(Switchyard VERSION 0.1.0 LANGUAGES CXX)

option(SWITCHYARD_TESTS "Build the tests and benchmarks" ON)
option(SWITCHYARD_BATCHES "Compile several source files as one" ON)
option(SWITCHYARD_ASSERTIONS "Check the invariants that SWY_ASSERT states" OFF)
option(SWITCHYARD_WERROR "Treat compiler warnings as errors" OFF)

include(cmake/Toolchain.cmake)
include(cmake/Modules.cmake)
include(cmake/Batches.cmake)
include(GNUInstallDirs)

add_subdirectory(engine)
add_subdirectory(ui)
add_subdirectory(app)
add_subdirectory(installer)

if(SWITCHYARD_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
