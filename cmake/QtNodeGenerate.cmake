# Adds the target `name`, which runs the generator with ARGS whenever a file that it has read changes.
# The generator leaves unchanged OUTPUTS alone, so only a stamp says that it has run.
function(_qtnode_add_generator name folder)
  cmake_parse_arguments(PARSE_ARGV 2 arg "" "COMMENT" "ARGS;OUTPUTS")
  get_filename_component(script "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/../bin/generate.cjs" ABSOLUTE)
  add_custom_command(
    OUTPUT "${folder}/stamp"
    BYPRODUCTS ${arg_OUTPUTS}
    COMMAND "${QtNode_NODE_EXECUTABLE}" "${script}" "--out=${folder}" ${arg_ARGS}
    DEPFILE "${folder}/stamp.d"
    COMMENT "${arg_COMMENT}"
    VERBATIM)
  add_custom_target(${name} DEPENDS "${folder}/stamp")
endfunction()

# Compiles the files that follow, which lie in `folder`, into `target` as resources under `prefix`.
function(_qtnode_add_resource target name folder prefix)
  list(JOIN ARGN "</file><file>" files)
  list(TRANSFORM ARGN PREPEND "${folder}/" OUTPUT_VARIABLE paths)
  file(CONFIGURE OUTPUT "${folder}/${name}.qrc" CONTENT
       "<RCC><qresource prefix=\"${prefix}\"><file>${files}</file></qresource></RCC>\n")
  add_custom_command(
    OUTPUT "${folder}/qrc_${name}.cpp"
    COMMAND Qt6::rcc --name ${name} --output "qrc_${name}.cpp" "${name}.qrc"
    DEPENDS ${paths} "${folder}/${name}.qrc"
    WORKING_DIRECTORY "${folder}"
    COMMENT "Embedding ${ARGV4}"
    VERBATIM)
  set_source_files_properties("${folder}/qrc_${name}.cpp" PROPERTIES
                              SKIP_AUTOGEN ON SKIP_PRECOMPILE_HEADERS ON SKIP_UNITY_BUILD_INCLUSION ON)
  target_sources(${target} PRIVATE "${folder}/qrc_${name}.cpp")
endfunction()
