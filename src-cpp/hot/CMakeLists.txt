# Hot reload. It is built only for a program that switches it on.
set(folder "${CMAKE_CURRENT_BINARY_DIR}/generated")
_qtnode_add_generator(qtnode_hot_loader "${folder}" ARGS --hot-loader
  OUTPUTS "${folder}/module-loader.js" COMMENT "Bundling qtnode's hot reload")

add_library(qtnode_hot STATIC)
set_target_properties(qtnode_hot PROPERTIES AUTOMOC OFF)
add_dependencies(qtnode_hot qtnode_hot_loader)
_qtnode_add_resource(qtnode_hot qtnode_hot "${folder}" /qtnode module-loader.js)
target_compile_features(qtnode_hot PUBLIC cxx_std_17)
target_compile_definitions(qtnode_hot PUBLIC QTNODE_HOT_RELOAD)
target_include_directories(qtnode_hot PRIVATE "${package}/include")
target_link_libraries(qtnode_hot PRIVATE Qt6::Core)
target_sources(qtnode_hot INTERFACE "${CMAKE_CURRENT_SOURCE_DIR}/anchor.cpp")
if(TARGET Qt6::Qml)
  target_sources(qtnode_hot PRIVATE dev_channel.cpp view_reloader.cpp)
  target_link_libraries(qtnode_hot PRIVATE Qt6::Qml)
endif()
