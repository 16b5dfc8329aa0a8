add_executable(hot_shop main.cpp)
target_link_libraries(hot_shop PRIVATE Qt6::Quick)
qtnode_add_module(hot_shop ENTRY index.ts URI Tests.HotReload NAMESPACE shop)
qt_add_resources(hot_shop views PREFIX /shop FILES Main.qml Caption.qml)
qtnode_enable_hot_reload(hot_shop)

# The same program without hot reload. The module is shared, which saves compiling it again.
add_executable(plain_shop main.cpp)
target_link_libraries(plain_shop PRIVATE Qt6::Quick hot_shop_shop)
qt_add_resources(plain_shop plain_views PREFIX /shop FILES Main.qml Caption.qml)
