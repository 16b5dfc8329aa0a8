#[=======================================================================[.rst:
qtnode_add_module
-----------------

::

  qtnode_add_module(<target> ENTRY <file> NAMESPACE <name> [URI <uri> [PLUGIN]]
                    [EXTERNAL <package>...] [BUDGET <members>])

Wraps what ``ENTRY`` exports in the C++ namespace ``NAMESPACE``, declared in ``<name>.h``, and
compiles the bundled code into ``target``. ``URI`` also makes it a QML module. ``EXTERNAL`` names
packages to leave out of the bundle, as those that need their own files always are. At run time they
are looked for from the runtime's base directory, and then from where they were at build time.

``BUDGET`` limits what is generated of packages beyond what ``ENTRY`` names. A plain member counts 1,
and what takes longer to compile counts more. The rest crosses by reference.

``PLUGIN`` builds the QML module as a plugin, which any QML engine can import. ``target`` then need
not exist, and in that case becomes the plugin.
#]=======================================================================]

include("${CMAKE_CURRENT_LIST_DIR}/QtNodeHotReload.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/QtNodeMoc.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/QtNodeProjectFlags.cmake")

function(qtnode_add_module target)
  cmake_parse_arguments(PARSE_ARGV 1 arg "PLUGIN" "ENTRY;NAMESPACE;URI;BUDGET" "EXTERNAL")
  _qtnode_check_module_arguments()
  get_filename_component(entry "${arg_ENTRY}" ABSOLUTE)
  string(REPLACE "::" "_" name "${arg_NAMESPACE}")

  # A library of its own, since a target can back only one QML module.
  set(library "${target}_${name}")
  if(NOT TARGET ${target})
    set(library ${target})
  endif()
  set(folder "${CMAKE_CURRENT_BINARY_DIR}/${library}_qtnode")
  set(header "${folder}/include/${name}.h")
  set(source "${folder}/${name}.cpp")
  # A large module's code is spread over these. src-ts/emit/source-parts.ts has the same count.
  set(parts "")
  foreach(number RANGE 1 6)
    list(APPEND parts "${folder}/${name}_part${number}.cpp")
  endforeach()
  if(TARGET ${library})
    message(FATAL_ERROR "qtnode_add_module: ${target} already has a module named ${name}.")
  endif()

  set(flags "--entry=${entry}" "--namespace=${arg_NAMESPACE}")
  foreach(package IN LISTS arg_EXTERNAL)
    list(APPEND flags "--external=${package}")
  endforeach()
  if(DEFINED arg_BUDGET)
    list(APPEND flags "--budget=${arg_BUDGET}")
  endif()
  if(DEFINED arg_URI)
    # Qt6_VERSION is not set in every folder that can see Qt's targets.
    get_property(qt_version GLOBAL PROPERTY _QTNODE_QT_VERSION)
    list(APPEND flags --qml "--qt=${qt_version}")
  endif()
  if(_qtnode_is_program)
    list(APPEND flags --program)
  endif()
  # Read late, since qtnode_add_host_types and qtnode_add_bindings may be called before or after.
  list(APPEND flags "--declarations=$<TARGET_PROPERTY:${target},_QTNODE_HOST_TYPES>"
                    "--bound=$<TARGET_PROPERTY:${target},_QTNODE_BINDINGS>")
  _qtnode_add_generator(${library}_generate "${folder}" ARGS ${flags}
    OUTPUTS "${header}" "${source}" ${parts} "${folder}/${name}.js" "${folder}/references.txt"
    COMMENT "Generating ${name}.h from ${arg_ENTRY}")
  _qtnode_wait_for_declarations(${library}_generate ${target})

  if(arg_PLUGIN)
    add_library(${library} SHARED "${header}" "${source}" ${parts})
    # Programs may also link it, for its C++ classes.
    set_target_properties(${library} PROPERTIES
      CXX_VISIBILITY_PRESET default WINDOWS_EXPORT_ALL_SYMBOLS ON)
  else()
    add_library(${library} STATIC "${header}" "${source}" ${parts})
  endif()
  set_property(TARGET ${target} APPEND PROPERTY _QTNODE_GENERATORS ${library}_generate)
  get_target_property(type ${target} TYPE)
  if(arg_PLUGIN OR type STREQUAL "MODULE_LIBRARY")
    # Node starts once in a process, so a plugin must not have a copy of the core to itself.
    set_property(TARGET qtnode PROPERTY _QTNODE_HAS_PLUGIN ON)
  endif()
  # Its source, moc's output and QML's all read the same headers, which is most of their time.
  set_target_properties(${library} PROPERTIES
    POSITION_INDEPENDENT_CODE ON UNITY_BUILD ON CXX_SCAN_FOR_MODULES OFF)
  if(arg_PLUGIN)
    # For sources that the user adds.
    set_target_properties(${library} PROPERTIES AUTOMOC ON)
  else()
    set_target_properties(${library} PROPERTIES AUTOMOC OFF AUTORCC OFF AUTOUIC OFF)
  endif()
  set(moc_output "${folder}/moc_${name}.cpp")
  _qtnode_add_moc(${library} "${header}" "${moc_output}")
  _qtnode_override_project_flags(${library})
  set_source_files_properties("${source}" ${parts} PROPERTIES SKIP_AUTOGEN ON)
  set_source_files_properties(${parts} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
  set_property(TARGET ${library} PROPERTY _QTNODE_GENERATOR_FLAGS "--out=${folder}" ${flags})
  add_dependencies(${library} ${library}_generate)
  target_include_directories(${library} PRIVATE "${folder}/include")
  _qtnode_offer_headers(${library} "${folder}/include")
  target_link_libraries(${library} PUBLIC QtNode::QtNode)
  _qtnode_link_color(${library})
  _qtnode_add_resource(${library} qtnode_module_${name} "${folder}" /qtnode/modules ${name}.js)
  if(DEFINED arg_URI)
    _qtnode_add_qml_module()
  endif()

  if(NOT library STREQUAL target)
    # Not target_link_libraries, whose plain and keyword forms cannot be mixed on the user's target.
    set_property(TARGET ${target} APPEND PROPERTY LINK_LIBRARIES ${library})
    set_property(TARGET ${target} APPEND PROPERTY INTERFACE_LINK_LIBRARIES ${library})
  endif()
endfunction()

# Has `generator` run after those of `target`'s declarations that have been asked for so far.
function(_qtnode_wait_for_declarations generator target)
  if(TARGET ${target}_host_types)
    add_dependencies(${generator} ${target}_host_types)
  endif()
  if(TARGET ${target}_bindings_report)
    add_dependencies(${generator} ${target}_generate_bindings)
  endif()
endfunction()

# A module that uses Color needs Qt Gui, which only the generator finds out. Where the linker can
# drop a library that is not used, other programs do not come to depend on it.
function(_qtnode_link_color library)
  if(NOT TARGET Qt6::Gui)
    return()
  endif()
  get_target_property(type Qt6::Gui TYPE)
  if(type STREQUAL "SHARED_LIBRARY" AND CMAKE_EXECUTABLE_FORMAT STREQUAL "ELF")
    get_target_property(file Qt6::Gui LOCATION)
    target_link_libraries(${library} PUBLIC "-Wl,--push-state,--as-needed,\"${file}\",--pop-state")
  else()
    target_link_libraries(${library} PUBLIC Qt6::Gui)
  endif()
endfunction()

function(_qtnode_check_module_arguments)
  set(identifier "[A-Za-z][A-Za-z0-9_]*")
  get_filename_component(entry "${arg_ENTRY}" ABSOLUTE)
  get_target_property(qt_type Qt6::Core TYPE)
  foreach(name IN ITEMS original imported type uris)
    set(${name} "")
  endforeach()
  if(TARGET ${target})
    get_target_property(original ${target} ALIASED_TARGET)
    get_target_property(imported ${target} IMPORTED)
    get_target_property(type ${target} TYPE)
    get_target_property(uris ${target} _QTNODE_URIS)
  endif()
  if(NOT TARGET ${target} AND NOT arg_PLUGIN)
    set(problem "${target} is not a target")
  elseif(original)
    set(problem "${target} is an alias. Name ${original} itself")
  elseif(imported OR type MATCHES "^(UTILITY|INTERFACE_LIBRARY)$")
    set(problem "${target} is not a program or library that this project compiles")
  elseif(DEFINED arg_UNPARSED_ARGUMENTS)
    set(problem "unknown arguments: ${arg_UNPARSED_ARGUMENTS}")
  elseif(DEFINED arg_KEYWORDS_MISSING_VALUES)
    set(problem "${arg_KEYWORDS_MISSING_VALUES} needs a value")
  elseif(NOT DEFINED arg_ENTRY OR NOT DEFINED arg_NAMESPACE)
    set(problem "both ENTRY and NAMESPACE are required")
  elseif(NOT EXISTS "${entry}" OR IS_DIRECTORY "${entry}")
    set(problem "ENTRY ${entry} is not a file")
  elseif(NOT arg_NAMESPACE MATCHES "^${identifier}(::${identifier})*$")
    set(problem "NAMESPACE ${arg_NAMESPACE} is not a C++ namespace")
  elseif(DEFINED arg_BUDGET AND NOT arg_BUDGET MATCHES "^[0-9]+$")
    set(problem "BUDGET ${arg_BUDGET} is not a number of members")
  elseif(arg_PLUGIN AND NOT DEFINED arg_URI)
    set(problem "PLUGIN needs a URI, under which QML imports it")
  elseif(arg_PLUGIN AND NOT qt_type STREQUAL "SHARED_LIBRARY")
    set(problem "PLUGIN needs a Qt built as shared libraries")
  elseif(DEFINED arg_URI AND NOT arg_URI MATCHES "^${identifier}(\\.${identifier})*$")
    set(problem "URI ${arg_URI} is not a dotted name such as Shop.Backend")
  elseif(DEFINED arg_URI AND arg_URI IN_LIST uris)
    set(problem "${target} already has a module with the URI ${arg_URI}")
  elseif(DEFINED arg_URI AND NOT TARGET QtNode::Qml)
    set(problem "URI needs Qt's Qml module, which was not found")
  else()
    return()
  endif()
  message(FATAL_ERROR "qtnode_add_module: ${problem}.")
endfunction()

# Makes `library` the QML module arg_URI. Reads the variables of qtnode_add_module.
function(_qtnode_add_qml_module)
  string(REPLACE "." "/" path "${arg_URI}")
  string(REPLACE "." "_" symbol "${arg_URI}")

  # Where Qt's tools look, unless another target, such as a test, has put the same module there.
  set(imports "${CMAKE_CURRENT_BINARY_DIR}")
  if(QT_QML_OUTPUT_DIRECTORY)
    set(imports "${QT_QML_OUTPUT_DIRECTORY}")
  endif()
  get_property(taken GLOBAL PROPERTY _QTNODE_QML_FOLDERS)
  if("${imports}/${path}" IN_LIST taken)
    set(imports "${folder}/qml")
  endif()
  set_property(GLOBAL APPEND PROPERTY _QTNODE_QML_FOLDERS "${imports}/${path}")
  set_property(TARGET ${target} APPEND PROPERTY _QTNODE_URIS ${arg_URI})
  set_property(TARGET ${target} APPEND PROPERTY QT_QML_IMPORT_PATH "${imports}")

  target_link_libraries(${library} PUBLIC QtNode::Qml)
  set(plugin NO_PLUGIN)
  if(arg_PLUGIN)
    set(plugin PLUGIN_TARGET ${library})
  endif()
  # Only Qt Quick tells qmllint what a colour is. A program without it is not made to ship it.
  set(dependencies QtQml)
  get_target_property(links ${target} LINK_LIBRARIES)
  if(links MATCHES "(Qt6?|QtNode)::Quick")
    list(APPEND dependencies QtQuick)
  endif()
  qt6_extract_metatypes(${library} MANUAL_MOC_JSON_FILES "${moc_output}.json")
  # Every version of Qt 6 searches this prefix.
  qt6_add_qml_module(${library} URI ${arg_URI} VERSION 1.0 ${plugin} DEPENDENCIES ${dependencies}
    RESOURCE_PREFIX /qt-project.org/imports OUTPUT_DIRECTORY "${imports}/${path}")
  if(arg_PLUGIN)
    _qtnode_add_plugin_moc(${library} "${folder}/plugin")
  endif()

  # A program that uses the module only from QML names nothing in the library, so the linker would
  # drop it. This file goes into the program itself.
  configure_file("${CMAKE_CURRENT_FUNCTION_LIST_DIR}/qml_anchor.cpp.in" "${folder}/${name}_anchor.cpp")
  target_sources(${library} INTERFACE "${folder}/${name}_anchor.cpp")
  if(arg_PLUGIN)
    target_sources(${library} PRIVATE "${folder}/${name}_anchor.cpp")
  endif()
endfunction()
