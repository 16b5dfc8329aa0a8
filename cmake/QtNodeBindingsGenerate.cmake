# The step that generates one module of qtnode_add_bindings, be it Qt's or the user's.
include_guard(GLOBAL)

function(_qtnode_find_castxml)
  find_program(QtNode_CASTXML_EXECUTABLE castxml NO_CMAKE_FIND_ROOT_PATH
               DOC "The parser of C++ that qtnode_add_bindings reads headers with")
  if(NOT QtNode_CASTXML_EXECUTABLE)
    message(FATAL_ERROR "qtnode_add_bindings reads headers with castxml, which was not found. Install "
      "the package castxml (apt, dnf, pacman, Homebrew or pip), or set QtNode_CASTXML_EXECUTABLE.")
  endif()
endfunction()

# The same in every build type. More optimisation takes far longer, and gains these short calls nothing.
function(_qtnode_bindings_compile_options result)
  if(MSVC)
    # /O1 is refused beside the /RTC1 of a Debug build.
    set(options $<$<NOT:$<CONFIG:Debug>>:/O1> /bigobj /EHsc /GR /w /UQT_NO_EXCEPTIONS)
  else()
    set(options -O1 -g0 -fno-strict-aliasing -fexceptions -frtti -w -UQT_NO_EXCEPTIONS)
    if(MINGW)
      list(APPEND options -Wa,-mbig-obj)
    endif()
  endif()
  set(${result} ${options} PARENT_SCOPE)
endfunction()

# What tells castxml of the system that a cross build is for.
function(_qtnode_castxml_system_flags result)
  set(flags "")
  if(CMAKE_CXX_COMPILER_TARGET)
    list(APPEND flags "--target=${CMAKE_CXX_COMPILER_TARGET}")
  elseif(CMAKE_CROSSCOMPILING AND NOT MSVC)
    execute_process(COMMAND "${CMAKE_CXX_COMPILER}" -dumpmachine
                    OUTPUT_VARIABLE machine OUTPUT_STRIP_TRAILING_WHITESPACE)
    list(APPEND flags "--target=${machine}")
  endif()
  if(CMAKE_SYSROOT)
    list(APPEND flags "--sysroot=${CMAKE_SYSROOT}")
  endif()
  set(${result} "${flags}" PARENT_SCOPE)
endfunction()

# Adds the target `generator`, which writes part1.cpp to part<PARTS>.cpp into `folder`. They are
# compiled as part of the target FLAGS_OF, and anchor.cpp, written here, goes into the program. USES
# are the generators of other modules, and OWN_INCLUDES are kept from the parser.
# src-ts/bindings-build/settings-file.ts reads DESCRIPTION.
function(_qtnode_add_bindings_generator generator folder)
  cmake_parse_arguments(PARSE_ARGV 2 step "" "NAME;FLAGS_OF;DESCRIPTION;PARTS;LIBRARY" "OWN_INCLUDES;USES")
  set(name ${step_NAME})
  set(names "")
  set(settings "${step_DESCRIPTION}")
  foreach(used IN LISTS step_USES)
    get_property(used_name TARGET ${used} PROPERTY _QTNODE_BOUND_NAME)
    get_property(description TARGET ${used} PROPERTY _QTNODE_BOUND_DESCRIPTION)
    list(APPEND names ${used_name})
    string(APPEND settings "${description}")
  endforeach()

  _qtnode_castxml_system_flags(system)
  separate_arguments(common NATIVE_COMMAND "${CMAKE_CXX_FLAGS}")
  set(of "$<TARGET_PROPERTY:${step_FLAGS_OF}")
  string(APPEND settings
    "name=${name}\nuses=${names}\nparts=${step_PARTS}\nlibrary=${step_LIBRARY}\n"
    "castxml=${QtNode_CASTXML_EXECUTABLE}\nsystem=${system}\nownIncludes=${step_OWN_INCLUDES}\n"
    "includes=${of},INCLUDE_DIRECTORIES>\ndefinitions=${of},COMPILE_DEFINITIONS>\n"
    "options=${common};${of},COMPILE_OPTIONS>\nfeatures=${of},COMPILE_FEATURES>\n"
    "standard=${of},CXX_STANDARD>;${CMAKE_CXX_STANDARD_DEFAULT}\n")
  file(GENERATE OUTPUT "${folder}/settings-$<CONFIG>.txt" CONTENT "${settings}"
       CONDITION "$<COMPILE_LANGUAGE:CXX>" TARGET ${step_FLAGS_OF})

  set(outputs "${folder}/declarations.d.ts" "${folder}/report.json")
  foreach(number RANGE 1 ${step_PARTS})
    list(APPEND outputs "${folder}/part${number}.cpp")
  endforeach()
  _qtnode_add_generator(${generator} "${folder}" ARGS "--bindings=${folder}/settings-$<CONFIG>.txt"
    OUTPUTS ${outputs} COMMENT "Generating the bindings qtnode/${name}")
  set_target_properties(${generator} PROPERTIES _QTNODE_BOUND_NAME ${name}
    _QTNODE_BOUND_FOLDER "${folder}" _QTNODE_BOUND_DESCRIPTION "${step_DESCRIPTION}")

  set(declarations "")
  set(calls "")
  foreach(each IN LISTS names name)
    string(APPEND declarations "void qtnode_register_bindings_${each}();\n")
    string(APPEND calls "    qtnode_register_bindings_${each}();\n")
  endforeach()
  configure_file("${CMAKE_CURRENT_FUNCTION_LIST_DIR}/bindings_anchor.cpp.in" "${folder}/anchor.cpp" @ONLY)
endfunction()
