# A module is a folder built as one static library. Its headers are reachable only through an include root of its own,
# which holds a link to that one folder, so including a module without depending on it does not compile.
#
#   switchyard_module(NAME [FOLDER folder | FILES file...] [PUBLIC dependency...] [PRIVATE dependency...])
function(switchyard_module name)
    cmake_parse_arguments(PARSE_ARGV 1 module "" "FOLDER" "FILES;PUBLIC;PRIVATE")
    list(TRANSFORM module_FILES PREPEND ${CMAKE_CURRENT_SOURCE_DIR}/ OUTPUT_VARIABLE sources)
    if(module_FOLDER)
        file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${module_FOLDER}/*.cpp ${module_FOLDER}/*.h)
    endif()

    set(root ${PROJECT_BINARY_DIR}/include/${name})
    file(RELATIVE_PATH layer ${PROJECT_SOURCE_DIR} ${CMAKE_CURRENT_SOURCE_DIR})
    foreach(entry IN LISTS module_FOLDER module_FILES)
        cmake_path(GET entry PARENT_PATH parent)
        file(MAKE_DIRECTORY ${root}/${layer}/${parent})
        file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/${entry} ${root}/${layer}/${entry} SYMBOLIC)
    endforeach()

    add_library(${name} STATIC ${sources})
    target_include_directories(${name} PUBLIC $<BUILD_INTERFACE:${root}>)
    target_link_libraries(${name} PUBLIC ${module_PUBLIC} PRIVATE ${module_PRIVATE})
endfunction()

# Compiles `headers` once, for the targets that name this one in target_precompile_headers(REUSE_FROM).
# Those must be compiled with the same options and definitions, which `LINK` brings.
function(switchyard_precompiled name)
    cmake_parse_arguments(PARSE_ARGV 1 precompiled "" "" "HEADERS;LINK")
    file(CONFIGURE OUTPUT ${name}.cpp CONTENT "")
    add_library(${name} OBJECT ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
    target_link_libraries(${name} PRIVATE ${precompiled_LINK})
    target_precompile_headers(${name} PRIVATE ${precompiled_HEADERS})
endfunction()
