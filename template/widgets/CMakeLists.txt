cmake_minimum_required(VERSION 3.21...3.31)
project(my-app LANGUAGES CXX)

find_package(QtNode REQUIRED HINTS "${CMAKE_CURRENT_SOURCE_DIR}/node_modules/qtnode/cmake")

# ENTRY makes the windows. Forms and images are found, and lie under qrc:/App/. You may add NAME and
# ORGANIZATION. The version is that of package.json.
qtnode_add_app(my-app ENTRY src/main.ts WIDGETS ICON icon.png)

# Tells TypeScript which widgets each form has. Add further forms here.
qtnode_add_host_types(my-app OUTPUT "${CMAKE_CURRENT_SOURCE_DIR}/src/host.d.ts" FORMS src/window.ui)
