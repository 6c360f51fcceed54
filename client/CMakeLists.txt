add_library(lcdctl_link STATIC link/socket_link.cpp)
target_include_directories(lcdctl_link PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(lcdctl_link PUBLIC lcdctl_base lcdctl_json)

set(helpers ${CMAKE_INSTALL_LIBEXECDIR}/lcdctl)
file(RELATIVE_PATH helpers_from_bin ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBEXECDIR}/lcdctl)

file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp)
add_library(lcdctl_cli STATIC ${cli_sources})
target_compile_definitions(lcdctl_cli PRIVATE LCDCTL_HELPERS="${helpers_from_bin}")
target_link_libraries(lcdctl_cli PUBLIC lcdctl_link)

# Scripts run lcdctl once for each update, and loading shared libraries is most of what that would cost. So it has its
# own copy of the little it uses from libstdc++ and fmt, and leaves D-Bus and PNG to lcdctl-full.
add_executable(lcdctl main.cpp)
target_link_libraries(lcdctl PRIVATE lcdctl_cli)
target_link_options(lcdctl PRIVATE -static-libstdc++ -static-libgcc LINKER:--as-needed,--gc-sections)
target_compile_definitions(lcdctl_base PRIVATE FMT_HEADER_ONLY)
target_compile_definitions(lcdctl_json PRIVATE FMT_HEADER_ONLY)

pkg_check_modules(png REQUIRED IMPORTED_TARGET libpng)
add_library(lcdctl_dbus_link STATIC full/dbus_link.cpp)
target_link_libraries(lcdctl_dbus_link PUBLIC lcdctl_link PRIVATE lcdctl_dbus)
add_executable(lcdctl-full full/main.cpp full/png.cpp)
target_link_libraries(lcdctl-full PRIVATE lcdctl_cli lcdctl_dbus_link PkgConfig::png)

add_subdirectory(admin)

install(TARGETS lcdctl)
install(TARGETS lcdctl-full DESTINATION ${helpers})
install(FILES completion/lcdctl.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME lcdctl)
install(FILES completion/lcdctl.zsh DESTINATION ${CMAKE_INSTALL_DATADIR}/zsh/vendor-completions RENAME _lcdctl)
