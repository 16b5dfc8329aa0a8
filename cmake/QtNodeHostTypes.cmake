#[=======================================================================[.rst:
qtnode_add_host_types
---------------------

::

  qtnode_add_host_types(<target> OUTPUT <file.d.ts> [OBJECTS <name>=<class>...]
                        [CLASSES [<name>=]<class>...] [FORMS <file.ui>...])

Writes TypeScript declarations for what ``target`` exposes to scripts: the ``OBJECTS`` given to
``Runtime::expose``, the ``CLASSES`` given to ``Runtime::registerClass``, and Designer ``FORMS``.
The target's modules are checked against them. A relative ``OUTPUT`` lies in the build folder.
With ``qtnode_add_bindings``, each type extends its nearest bound class.
#]=======================================================================]

include("${CMAKE_CURRENT_LIST_DIR}/QtNodeArguments.cmake")

function(qtnode_add_host_types target)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" OUTPUT "OBJECTS;CLASSES;FORMS")
  _qtnode_check_host_types_arguments()

  get_filename_component(output "${arg_OUTPUT}" ABSOLUTE BASE_DIR "${CMAKE_CURRENT_BINARY_DIR}")
  set(forms "")
  set(uic "")
  foreach(form IN LISTS arg_FORMS)
    get_filename_component(form "${form}" ABSOLUTE)
    list(APPEND forms "${form}")
    set(uic "$<TARGET_FILE:Qt6::uic>")
  endforeach()

  # Qt names its metatypes files only here, and their folder differs between versions.
  get_target_property(qt_sources Qt6::Core INTERFACE_SOURCES)
  if(NOT qt_sources MATCHES ">:([^>]*/metatypes)/")
    message(FATAL_ERROR "qtnode_add_host_types: this Qt has no metatypes files.")
  endif()

  set(folder "${CMAKE_CURRENT_BINARY_DIR}/${target}_host_types_qtnode")
  string(JOIN "\n" settings
    "metatypes=${CMAKE_MATCH_1}" "moc=$<TARGET_FILE:Qt6::moc>" "uic=${uic}" "output=${output}"
    "folder=$<TARGET_PROPERTY:${target},SOURCE_DIR>" "sources=$<TARGET_PROPERTY:${target},SOURCES>"
    "bindings=$<TARGET_PROPERTY:${target},_QTNODE_BINDINGS>"
    "binaryFolder=$<TARGET_PROPERTY:${target},BINARY_DIR>"
    "includes=$<TARGET_PROPERTY:${target},INCLUDE_DIRECTORIES>"
    "definitions=$<TARGET_PROPERTY:${target},COMPILE_DEFINITIONS>")
  string(APPEND settings "\nobjects=${arg_OBJECTS}\nclasses=${arg_CLASSES}\nforms=${forms}\n")
  file(GENERATE OUTPUT "${folder}/settings-$<CONFIG>.txt" CONTENT "${settings}"
       CONDITION "$<COMPILE_LANGUAGE:CXX>")

  _qtnode_add_generator(${target}_host_types "${folder}"
    ARGS "--host-types=${folder}/settings-$<CONFIG>.txt" OUTPUTS "${output}"
    COMMENT "Generating ${arg_OUTPUT}")
  if(TARGET ${target}_bindings_report)
    add_dependencies(${target}_host_types ${target}_generate_bindings)
  endif()
  get_property(generators TARGET ${target} PROPERTY _QTNODE_GENERATORS)
  foreach(dependent IN LISTS generators target)
    add_dependencies(${dependent} ${target}_host_types)
  endforeach()
  set_property(TARGET ${target} PROPERTY _QTNODE_HOST_TYPES "${output}")
endfunction()

function(_qtnode_check_host_types_arguments)
  _qtnode_check_addition(qtnode_add_host_types host_types "host types")
  set(unnamed ${arg_OBJECTS})
  list(FILTER unnamed EXCLUDE REGEX "^[^=]+=[^=]+$")
  if(NOT arg_OUTPUT MATCHES "\\.d\\.ts$")
    set(problem "OUTPUT must name a .d.ts file")
  elseif(unnamed)
    set(problem "each of OBJECTS is written name=Class, not ${unnamed}")
  elseif(arg_FORMS AND NOT TARGET Qt6::uic)
    set(problem "FORMS needs find_package(Qt6 COMPONENTS Widgets)")
  else()
    return()
  endif()
  message(FATAL_ERROR "qtnode_add_host_types: ${problem}.")
endfunction()
