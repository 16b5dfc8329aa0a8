if(NOT TARGET sql-driver)
  return()
endif()

add_executable(test_sql_driver sql_driver.cpp scenarios.h scenarios.cpp)
target_link_libraries(test_sql_driver PRIVATE test_support moons_window)
target_include_directories(test_sql_driver PRIVATE "${SqlDriver_SOURCE_DIR}")

add_test(NAME sql-driver COMMAND xvfb-run -a "$<TARGET_FILE:test_sql_driver>"
         WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")
set_tests_properties(sql-driver PROPERTIES TIMEOUT 300 ENVIRONMENT QT_QPA_PLATFORM=xcb)
set_test_targets(sql-driver test_sql_driver)
