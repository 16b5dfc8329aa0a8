get_filename_component(package "${CMAKE_CURRENT_SOURCE_DIR}" DIRECTORY)
list(PREPEND CMAKE_MODULE_PATH "${package}/cmake")
find_package(LibNode REQUIRED)

execute_process(
  COMMAND "${QtNode_NODE_EXECUTABLE}" -p "require('node-api-headers').include_dir"
  WORKING_DIRECTORY "${package}"
  OUTPUT_VARIABLE node_api_headers OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)

# Hosts may set these, so the core always does.
add_compile_definitions(QT_NO_KEYWORDS QT_NO_CAST_FROM_ASCII)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  # Otherwise position-independent code inlines none of its own functions, and jumps twice for V8's.
  add_compile_options(-fno-semantic-interposition -fno-plt)
endif()
set(CMAKE_CXX_VISIBILITY_PRESET default)
set(CMAKE_AUTOMOC ON)
set(CMAKE_AUTOUIC OFF)
# The core compiles in every user's build, and parsing Qt's headers is most of each file's time.
set(CMAKE_UNITY_BUILD ON)
# It has no C++20 modules, and a file that is scanned for them is compiled alone.
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 20)
include("${package}/cmake/QtNodeCoreCache.cmake")
_qtnode_use_core_cache("${package}" "${node_api_headers}")
if(QTNODE_HOT_RELOAD)
  add_compile_options("${_QTNODE_LINES_ONLY}")
endif()

set(generated "${CMAKE_CURRENT_BINARY_DIR}/generated")
_qtnode_add_generator(qtnode_adapter "${generated}"
  OUTPUTS "${generated}/adapter.js" "${generated}/sucrase.cjs" "${generated}/worker.js"
          "${generated}/include/qtnode/detail/wire.h"
  COMMENT "Bundling qtnode's adapter")

add_subdirectory(embed)

option(QTNODE_SHARED "Link the core as shared libraries, as a project with a plugin always does" OFF)
# Read late, since the call that makes a plugin comes after this file.
set(is_shared "$<OR:$<BOOL:${QTNODE_SHARED}>,$<BOOL:$<TARGET_PROPERTY:qtnode,_QTNODE_HAS_PLUGIN>>>")
file(READ "${package}/package.json" manifest)
string(JSON version GET "${manifest}" version)

# Makes `name` stand for a static or a shared library of `name`_objects and SOURCES.
function(_qtnode_add_core_library name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LIBRARIES")
  target_link_libraries(${name}_objects PUBLIC ${arg_LIBRARIES})
  add_library(${name}_static STATIC ${arg_SOURCES})
  add_library(${name}_shared SHARED ${arg_SOURCES})
  foreach(library IN ITEMS ${name}_static ${name}_shared)
    set_target_properties(${library} PROPERTIES AUTOMOC OFF UNITY_BUILD OFF)
    target_link_libraries(${library} PUBLIC ${name}_objects)
  endforeach()
  # The loader takes one copy for each name, and generated code fits only its own version.
  set_target_properties(${name}_shared PROPERTIES
    OUTPUT_NAME ${name} SOVERSION ${version} WINDOWS_EXPORT_ALL_SYMBOLS ON)
  if(CMAKE_EXECUTABLE_FORMAT STREQUAL "ELF")
    # The runtime keeps a plugin's tables and callbacks after that is unloaded.
    target_link_options(${name}_shared PUBLIC "LINKER:-z,nodelete")
  endif()
  add_library(${name} INTERFACE)
  # LIBRARIES again, since Qt looks for its modules among a program's, and not inside an expression.
  target_link_libraries(${name} INTERFACE
    "$<IF:${is_shared},${name}_shared,${name}_static>" ${arg_LIBRARIES})
endfunction()

add_library(qtnode_objects OBJECT
  "${package}/include/qtnode/detail/wrapper.h"
  "${package}/include/qtnode/item_model.h"
  "${package}/include/qtnode/runtime.h"
  api/error.cpp
  api/listener.cpp
  api/object.cpp
  api/runtime.cpp
  bindings/bindings.cpp
  bindings/callbacks.cpp
  bindings/frame_reading.cpp
  bindings/frame_writing.cpp
  bindings/instance.cpp
  bindings/instances.cpp
  bindings/invocation.cpp
  bindings/light_values.cpp
  bindings/outgoing.cpp
  bindings/registry.cpp
  bindings/simple_call.cpp
  bridge/bridge.cpp
  bridge/call.cpp
  bridge/change_log.cpp
  bridge/channel.cpp
  bridge/crossing.cpp
  bridge/mailbox.cpp
  bridge/reader.cpp
  bridge/services.cpp
  bridge/stopping.cpp
  bridge/watchdog.cpp
  bridge/writer.cpp
  host/class_description.cpp
  host/host_calls.cpp
  host/host_objects.cpp
  host/signal_relay.cpp
  models/item_model.cpp
  models/mirrored_model.cpp
  models/paged_model.cpp
  models/row_drags.cpp
  models/row_edits.cpp
  models/row_model.cpp
  models/shape.cpp
  values/callback.cpp
  values/containers.cpp
  values/conversions.cpp
  values/future.cpp
  values/live_structs.cpp
  values/meta_type.cpp
  values/qt_values.cpp
  values/queued_call.cpp
  values/registered_types.cpp
  values/scalars.cpp
  values/variant.cpp
  wrappers/binding.cpp
  wrappers/emissions.cpp
  wrappers/list_edits.cpp
  wrappers/members.cpp
  wrappers/qml_holds.cpp
  wrappers/queued_arguments.cpp
  wrappers/type_table.cpp
  wrappers/wrapper_graph.cpp)
add_dependencies(qtnode_objects qtnode_adapter)
_qtnode_add_resource(qtnode_objects qtnode_adapter "${generated}" /qtnode
                     adapter.js sucrase.cjs worker.js)
target_compile_features(qtnode_objects PUBLIC cxx_std_17)
target_compile_definitions(qtnode_objects PRIVATE QTNODE_BUILDING_CORE)
if(WIN32)
  target_compile_definitions(qtnode_objects PUBLIC "$<${is_shared}:QTNODE_SHARED>")
endif()
target_include_directories(qtnode_objects PUBLIC "${package}/include" "${generated}/include")
target_include_directories(qtnode_objects SYSTEM PRIVATE "${node_api_headers}")
target_link_libraries(qtnode_objects PRIVATE LibNode::LibNode ${CMAKE_DL_LIBS})
_qtnode_add_core_library(qtnode SOURCES $<TARGET_OBJECTS:qtnode_embed> LIBRARIES Qt6::Core)
# QML's tools must know the base class of the generated ones.
qt6_extract_metatypes(qtnode_objects)
add_library(QtNode::QtNode ALIAS qtnode)

if(TARGET Qt6::Qml)
  add_library(qtnode_qml_objects OBJECT
    qml/claims.cpp
    qml/creation.cpp
    qml/drafts.cpp
    qml/engine_support.cpp
    qml/held_objects.cpp
    qml/list_conversions.cpp
    qml/object_lists.cpp
    qml/qml_frontend.cpp
    qml/references.cpp
    qml/values.cpp)
  configure_file(qml/references.js "${generated}/references.js" COPYONLY)
  configure_file(qml/support.js "${generated}/support.js" COPYONLY)
  _qtnode_add_resource(qtnode_qml_objects qtnode_qml "${generated}" /qtnode references.js support.js)
  _qtnode_add_core_library(qtnode_qml LIBRARIES qtnode Qt6::Qml)
  add_library(QtNode::Qml ALIAS qtnode_qml)
endif()

find_package(Qt6 QUIET OPTIONAL_COMPONENTS UiTools Widgets)
if(TARGET Qt6::UiTools)
  add_library(qtnode_widgets STATIC widgets/form_loader.cpp widgets/widgets.cpp)
  add_library(QtNode::Widgets ALIAS qtnode_widgets)
  # In an expression, or Qt warns that the user's folder has not found UiTools.
  target_link_libraries(qtnode_widgets PUBLIC qtnode Qt6::Widgets PRIVATE $<1:Qt6::UiTools>)
endif()

add_subdirectory(hot)
add_subdirectory(quick)
