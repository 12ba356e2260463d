find_package(Threads REQUIRED)
find_package(GTest REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Test PrintSupport)
find_package(QCustomPlotQt6 REQUIRED)
include(GoogleTest)

# Tests do not need the optimiser's time.
add_compile_options(-O0)

switchyard_precompiled(engine_test_headers LINK GTest::gmock Threads::Threads
    HEADERS <gmock/gmock.h> <filesystem> <thread>)
switchyard_precompiled(qt_test_headers LINK GTest::gmock Threads::Threads Qt6::Test Qt6::Widgets
    HEADERS <gmock/gmock.h> <QtWidgets> <QTest>)

# Only this file knows absolute paths, so that two checkouts share the compiled tests.
add_library(test_places STATIC support/places.cpp)
target_include_directories(test_places PUBLIC ${PROJECT_SOURCE_DIR})
target_compile_definitions(test_places PRIVATE CHECKOUT="${PROJECT_SOURCE_DIR}" PROGRAM="${PROJECT_BINARY_DIR}/switchyard")

set(files_in_a_batch 8)

# One program for each folder keeps linking short. Each test is its own ctest entry, so a skip shows.
function(switchyard_tests folder headers)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
    add_executable(${folder}_tests ${sources})
    target_link_libraries(${folder}_tests PRIVATE ${ARGN} test_places GTest::gmock)
    target_precompile_headers(${folder}_tests REUSE_FROM ${headers})
    switchyard_batches(${folder}_tests ${files_in_a_batch})
    gtest_discover_tests(${folder}_tests DISCOVERY_MODE PRE_TEST)
endfunction()

switchyard_tests(engine engine_test_headers swy_engine swy_study swy_graph swy_lp GTest::gtest_main
    swy_timetable swy_rotation swy_freight swy_flow swy_trench swy_ovsf swy_basestation swy_packing)
switchyard_tests(ui qt_test_headers swy_ui Qt6::Test QCustomPlotQt6::QCustomPlotQt6 Qt6::PrintSupport)
switchyard_tests(cli qt_test_headers swy_engine Qt6::Test Qt6::Widgets GTest::gtest_main)
add_dependencies(ui_tests switchyard)
add_dependencies(cli_tests switchyard)

# Only clang has libFuzzer. Other builds compile the file, so that it stays sound.
if(CMAKE_CXX_FLAGS MATCHES fuzzer)
    add_executable(fuzz_parsers fuzz/parsers.cpp)
    target_link_options(fuzz_parsers PRIVATE -fsanitize=fuzzer)
else()
    add_library(fuzz_parsers OBJECT fuzz/parsers.cpp)
endif()
target_include_directories(fuzz_parsers PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(fuzz_parsers PRIVATE swy_engine)

# Compiled here too, for the warnings and the lint.
add_library(embedding OBJECT embedding/main.cpp embedding/released_api.cpp)
target_link_libraries(embedding PRIVATE swy_engine)
target_include_directories(embedding PRIVATE ${PROJECT_SOURCE_DIR}/installer/include)
if(NOT CMAKE_CXX_FLAGS MATCHES sanitize)
    add_test(NAME Installed.ProgramAndEngineWorkOutsideTheCheckout
        COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/embedding/run ${PROJECT_BINARY_DIR})
endif()

add_subdirectory(bench)
