# What is installed, and the two Debian packages: the program, and the engine for other programs.
include(CMakePackageConfigHelpers)

set(data ${CMAKE_INSTALL_DATADIR})
install(TARGETS switchyard COMPONENT program)
install(FILES switchyard.desktop DESTINATION ${data}/applications COMPONENT program)
install(FILES switchyard.xml DESTINATION ${data}/mime/packages COMPONENT program)
install(FILES switchyard.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 COMPONENT program)
install(FILES ../resources/icons/switchyard.svg DESTINATION ${data}/icons/hicolor/scalable/apps COMPONENT program)
install(DIRECTORY ../resources/examples DESTINATION ${data}/switchyard COMPONENT program)
install(FILES ../README.md DESTINATION ${data}/doc/switchyard COMPONENT program)
install(DIRECTORY ../docs DESTINATION ${data}/doc/switchyard COMPONENT program PATTERN make-pictures EXCLUDE)

get_property(modules DIRECTORY ../engine PROPERTY BUILDSYSTEM_TARGETS)
list(FILTER modules INCLUDE REGEX "^swy_")
set_target_properties(swy_engine PROPERTIES EXPORT_NAME engine)
target_compile_features(swy_engine INTERFACE cxx_std_20)
install(TARGETS ${modules} EXPORT engine COMPONENT dev
    ARCHIVE DESTINATION ${CMAKE_INSTALL_LIBDIR}/switchyard
    INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/switchyard)
set(headers ${CMAKE_INSTALL_INCLUDEDIR}/switchyard/engine)
install(DIRECTORY ../engine/core DESTINATION ${headers} COMPONENT dev FILES_MATCHING PATTERN *.h)
install(FILES ../engine/exchange/exchange.h DESTINATION ${headers}/exchange COMPONENT dev)
install(FILES ../engine/kinds/registry.h DESTINATION ${headers}/kinds COMPONENT dev)
install(DIRECTORY include/engine/ DESTINATION ${headers} COMPONENT dev)

set(package ${CMAKE_INSTALL_LIBDIR}/cmake/Switchyard)
install(EXPORT engine NAMESPACE Switchyard:: DESTINATION ${package} COMPONENT dev)
write_basic_package_version_file(SwitchyardConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES SwitchyardConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/SwitchyardConfigVersion.cmake
    DESTINATION ${package} COMPONENT dev)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME switchyard)
set(CPACK_PACKAGE_CONTACT "The Switchyard developers")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "Plans and optimises networks and schedules")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PROGRAM_PACKAGE_NAME switchyard)
set(CPACK_DEBIAN_PROGRAM_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PROGRAM_DESCRIPTION "Timetables, rotations, freight, networks, trenches, codes, rounds and magazines.")
set(CPACK_DEBIAN_PROGRAM_PACKAGE_SHLIBDEPS ON)
# Qt loads these at run time, so the linker does not show them.
set(CPACK_DEBIAN_PROGRAM_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-translations-l10n, fonts-dejavu-core")
set(CPACK_DEBIAN_DEV_PACKAGE_NAME libswitchyard-dev)
set(CPACK_DEBIAN_DEV_PACKAGE_SECTION libdevel)
set(CPACK_DEBIAN_DEV_DESCRIPTION "The engine as static libraries, with a CMake package.")
set(CPACK_DEBIAN_DEV_PACKAGE_DEPENDS "pkg-config, coinor-libcbc-dev, coinor-libcgl-dev, coinor-libclp-dev, \
coinor-libosi-dev, coinor-libcoinutils-dev, libbz2-dev, zlib1g-dev, liblapack-dev, libblas-dev, libcadical-dev, \
libmetis-dev, libzip-dev, libexpat1-dev, nlohmann-json3-dev")
include(CPack)
