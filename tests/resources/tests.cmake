include(resources/program.cmake)
add_assets_suite(resources)
file(GLOB_RECURSE files RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" CONFIGURE_DEPENDS resources/files/*)
qt_add_resources(test_assets asset_files PREFIX / BASE resources FILES ${files})
