# Built with the tests, run by hand: see docs/benchmarks.md.
function(switchyard_benchmark name)
    add_executable(bench_${name} ${name}.cpp)
    target_include_directories(bench_${name} PRIVATE ${PROJECT_SOURCE_DIR})
    target_link_libraries(bench_${name} PRIVATE ${ARGN})
endfunction()

switchyard_benchmark(timetable swy_engine)
switchyard_benchmark(netzgrafik swy_engine)
switchyard_benchmark(panning swy_ui)
switchyard_benchmark(ovsf swy_engine swy_ovsf swy_lp)
switchyard_benchmark(basestation swy_engine)
switchyard_benchmark(rotation swy_engine)
switchyard_benchmark(flow swy_engine)
