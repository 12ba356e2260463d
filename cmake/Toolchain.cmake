# Language, warnings and build speed for every target.
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
# Unoptimised searches are too slow for the tests that give them a few seconds.
set(CMAKE_CXX_FLAGS_DEBUG "-g -Og")
# For programs as for libraries, so that both can use the same precompiled headers.
add_compile_options(-fPIC)

add_compile_options(-Wall -Wextra -Wshadow -Wconversion -Wno-sign-conversion)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # GCC 12 sees overlaps in std::string concatenation that are not there.
    add_compile_options(-Wno-restrict -fno-semantic-interposition)
endif()
if(SWITCHYARD_ASSERTIONS)
    add_compile_definitions(SWY_ASSERTIONS _GLIBCXX_ASSERTIONS)
endif()
if(SWITCHYARD_WERROR)
    add_compile_options(-Werror)
endif()

find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM)
    # The sloppiness lets ccache work with precompiled headers; the base folder lets checkouts share results.
    set(CMAKE_CXX_COMPILER_LAUNCHER
        ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR}
        CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime ${CCACHE_PROGRAM})
endif()

include(CheckLinkerFlag)
check_linker_flag(CXX -fuse-ld=mold HAS_MOLD)
if(HAS_MOLD)
    add_link_options(-fuse-ld=mold)
endif()
