include(resources/program.cmake)
add_assets_suite(translations)
qtnode_add_translations(test_assets SOURCES translations/index.ts TS_FILES translations/i18n/basket_de.ts)
