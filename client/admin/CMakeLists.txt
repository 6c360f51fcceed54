find_package(CLI11 REQUIRED)

file(GLOB admin_sources CONFIGURE_DEPENDS *.cpp)
add_executable(lcdctl-admin ${admin_sources})
target_link_libraries(lcdctl-admin PRIVATE lcdctl_dbus_link lcdctl_cli lcdctl_config CLI11::CLI11)

install(TARGETS lcdctl-admin DESTINATION ${helpers})
