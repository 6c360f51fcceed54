layer(link COLD USES args json)
layer(cli COLD USES link)

# Scripts run lcdctl once for each update, and loading shared libraries is most of what that would cost. So it has its
# own copy of the little it uses from libstdc++, uses no fmt, and leaves D-Bus and PNG to lcdctl-full.
add_executable(lcdctl main.cpp)
target_link_libraries(lcdctl PRIVATE lcdctl_cli)
target_link_options(lcdctl PRIVATE -static-libstdc++ -static-libgcc LINKER:--as-needed,--gc-sections)

pkg_check_modules(png REQUIRED IMPORTED_TARGET libpng)
layer(full COLD USES cli LINKS lcdctl_dbus PkgConfig::png EXCLUDE "main\\.cpp$")
add_executable(lcdctl-full full/main.cpp)
target_link_libraries(lcdctl-full PRIVATE lcdctl_full)

layer(admin COLD USES full config EXCLUDE "main\\.cpp$")
set_target_properties(lcdctl_admin PROPERTIES UNITY_BUILD_BATCH_SIZE 9) # Too large for one compiler.
target_compile_definitions(lcdctl_admin PRIVATE LCDCTL_DROP_INS="${CMAKE_INSTALL_FULL_DATADIR}/lcdctl/drop-ins")
add_executable(lcdctl-admin admin/main.cpp)
target_link_libraries(lcdctl-admin PRIVATE lcdctl_admin)

pkg_check_modules(mosquitto REQUIRED IMPORTED_TARGET libmosquitto>=2)
layer(mqtt COLD USES link config_file loop LINKS PkgConfig::mosquitto Threads::Threads EXCLUDE "main\\.cpp$")
add_executable(lcdctl-mqtt mqtt/main.cpp)
target_link_libraries(lcdctl-mqtt PRIVATE lcdctl_mqtt)
target_link_options(lcdctl-mqtt PRIVATE LINKER:--gc-sections)

install(TARGETS lcdctl)
install(TARGETS lcdctl-mqtt COMPONENT mqtt)
install(TARGETS lcdctl-full lcdctl-admin DESTINATION ${helpers})
install(FILES completion/lcdctl.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME lcdctl)
install(FILES completion/lcdctl.zsh DESTINATION ${CMAKE_INSTALL_DATADIR}/zsh/vendor-completions RENAME _lcdctl)
