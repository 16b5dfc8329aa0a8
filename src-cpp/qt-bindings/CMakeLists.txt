# The bindings of Qt's `module`, as the target `library`. qtnode_add_bindings adds this folder once
# for each module, and sets those variables, `name` and `used_modules`.

# Projects share the compiled files if their commands are alike. So of a project's flags, only those
# stay that choose a system or a standard library, or that the whole program must agree on.
function(_qtnode_keep_only property pattern)
  get_directory_property(values ${property})
  list(FILTER values INCLUDE REGEX "${pattern}")
  set_property(DIRECTORY PROPERTY ${property} ${values})
endfunction()
_qtnode_keep_only(COMPILE_OPTIONS "^(-m|-stdlib=|-f(no-)?(sanitize|omit-frame-pointer)|-D_|[-/]M[DT])[^<>]*$")
_qtnode_keep_only(COMPILE_DEFINITIONS "^_(GLIBCXX|LIBCPP|ITERATOR|FILE_OFFSET|TIME)_")
set_property(DIRECTORY PROPERTY INCLUDE_DIRECTORIES "")
set(irrelevant "-[Og][0-9a-z]?|-W[a-z][a-z][^ ]*|-std=[^ ]*|-D(QT_[^ ]*|NDEBUG|BUILDING_NODE_EXTENSION)")
string(REPLACE " " "  " flags " ${CMAKE_CXX_FLAGS} ")
string(REGEX REPLACE " (${irrelevant}) " "" flags "${flags}")
string(REPLACE "  " " " flags "${flags}")
string(STRIP "${flags}" CMAKE_CXX_FLAGS)
if(NOT MSVC)
  foreach(config IN LISTS CMAKE_BUILD_TYPE CMAKE_CONFIGURATION_TYPES)
    string(TOUPPER "CMAKE_CXX_FLAGS_${config}" variable)
    string(REGEX MATCHALL "-fsanitize=[^ ]*|-D_(GLIBCXX|LIBCPP)_[^ ]*" flags "${${variable}}")
    list(JOIN flags " " ${variable})
    string(TOUPPER "CMAKE_INTERPROCEDURAL_OPTIMIZATION_${config}" variable)
    set(${variable} OFF)
  endforeach()
endif()

# The large modules are compiled in several files, side by side.
set(count 1)
if(module MATCHES "^(Core|Gui)$")
  set(count 2)
elseif(module STREQUAL "Widgets")
  set(count 4)
endif()
set(parts "")
foreach(number RANGE 1 ${count})
  list(APPEND parts "${CMAKE_CURRENT_BINARY_DIR}/part${number}.cpp")
endforeach()

add_library(${library} STATIC ${parts})
set_target_properties(${library} PROPERTIES
  AUTOMOC OFF AUTORCC OFF AUTOUIC OFF UNITY_BUILD OFF DISABLE_PRECOMPILE_HEADERS ON
  CXX_STANDARD 17 CXX_STANDARD_REQUIRED ON CXX_EXTENSIONS OFF CXX_SCAN_FOR_MODULES OFF
  CXX_VISIBILITY_PRESET default VISIBILITY_INLINES_HIDDEN OFF POSITION_INDEPENDENT_CODE ON
  INTERPROCEDURAL_OPTIMIZATION OFF COMPILE_WARNING_AS_ERROR OFF CXX_CLANG_TIDY ""
  EXPORT_COMPILE_COMMANDS OFF)
_qtnode_bindings_compile_options(options)
target_compile_options(${library} PRIVATE ${options})
# Qt defines it for all build types but one.
target_compile_definitions(${library} PRIVATE QT_NO_DEBUG)
# As system headers in qtnode's own build too, whose tests then share the files with their projects.
get_filename_component(package "${CMAKE_CURRENT_SOURCE_DIR}/../.." ABSOLUTE)
set(own_includes
  "${package}/include" "${package}/include/by-class" "${CMAKE_BINARY_DIR}/_qtnode/generated/include")
target_include_directories(${library} SYSTEM PRIVATE ${own_includes})
target_link_libraries(${library} PUBLIC qtnode Qt6::${module})
_qtnode_compile_bindings_through_cache(${library})

set(uses "")
foreach(used IN LISTS used_modules)
  string(TOLOWER "qtnode_bindings_${used}" used_library)
  target_link_libraries(${library} INTERFACE ${used_library})
  list(APPEND uses ${used_library}_generate)
endforeach()
set(file "")
if(type STREQUAL "SHARED_LIBRARY")
  set(file "$<TARGET_FILE:Qt6::${module}>")
endif()
_qtnode_add_bindings_generator(${library}_generate "${CMAKE_CURRENT_BINARY_DIR}" NAME ${name}
  FLAGS_OF ${library} DESCRIPTION "${name}.qt=${module}\n" PARTS ${count} LIBRARY "${file}"
  OWN_INCLUDES ${own_includes} USES ${uses})
add_dependencies(${library} ${library}_generate qtnode_adapter)
# A program names nothing in the library, so the linker would drop it. This goes into the program.
target_sources(${library} INTERFACE "${CMAKE_CURRENT_BINARY_DIR}/anchor.cpp")
