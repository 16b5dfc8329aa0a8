cmake_minimum_required(VERSION 3.21...3.31)
project(my-app LANGUAGES CXX)

find_package(QtNode REQUIRED HINTS "${CMAKE_CURRENT_SOURCE_DIR}/node_modules/qtnode/cmake")

# What ENTRY exports becomes the QML module URI. List further QML files after the first, which is
# the window, and images after RESOURCES. For an entry point of your own, add MAIN main.cpp.
qtnode_add_app(my-app ENTRY backend/index.ts URI App.Backend QML Main.qml)
