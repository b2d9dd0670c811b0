# What `cmake --install` and CPack give: the command, the web app, the examples and the manual.
include(GNUInstallDirs)

set(site ${PROJECT_SOURCE_DIR}/dist)
set(share ${CMAKE_INSTALL_DATADIR}/flowpaint)
# Emscripten makes the web app in a build of its own.
install(CODE "
  if(NOT EXISTS [[${site}/web/index.html]] OR NOT EXISTS [[${site}/flowpaint.html]])
    message(FATAL_ERROR [[The web app is not built. Run scripts/build.]])
  endif()")
install(TARGETS flowpaint)
install(DIRECTORY ${site}/web assets/examples DESTINATION ${share})
install(FILES ${site}/flowpaint.html DESTINATION ${share})
install(FILES README.md DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/flowpaint)
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/flowpaint)

set(CPACK_GENERATOR TGZ)
set(CPACK_PACKAGE_NAME flowpaint)
string(TOLOWER "flowpaint-${PROJECT_VERSION}-${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR}" CPACK_PACKAGE_FILE_NAME)
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)
include(CPack)
