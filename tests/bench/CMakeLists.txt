# Built with the tests, run by hand: see docs/benchmarks.md.
add_executable(bench_timetable timetable.cpp)
target_include_directories(bench_timetable PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(bench_timetable PRIVATE swy_engine)
