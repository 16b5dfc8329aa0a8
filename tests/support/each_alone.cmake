# Runs each function of the Qt Test `program`, and each row of its data, in a process of its own.
execute_process(COMMAND "${program}" -datatags OUTPUT_VARIABLE listing COMMAND_ERROR_IS_FATAL ANY)
string(REGEX MATCHALL "[^\n]+" lines "${listing}")
if(NOT lines)
  message(FATAL_ERROR "${program} has no tests.")
endif()
foreach(line IN LISTS lines)
  # A line is the class, the function, and any row's name.
  string(REGEX MATCH "^[^ ]+ ([^ ]+) ?(.*)$" ignored "${line}")
  string(JOIN ":" name ${CMAKE_MATCH_1} ${CMAKE_MATCH_2})
  execute_process(COMMAND "${program}" "${name}" TIMEOUT 240
                  RESULT_VARIABLE result OUTPUT_VARIABLE output ERROR_VARIABLE output)
  if(result EQUAL 0)
    message("PASS ${name}")
  else()
    message(SEND_ERROR "FAIL ${name}: ${result}\n${output}")
  endif()
endforeach()
