# libpreload.so puts a program on a simulated Pi, and libcontrol.so is the test's side of it: see e2e/raspberry.py.
# Both are loaded into programs that have no sanitizer runtime, and both must be quick in any build.
add_compile_options(-O2 -fno-sanitize=all -U_FORTIFY_SOURCE)
add_link_options(-fno-sanitize=all LINKER:--as-needed)
include_directories(${PROJECT_SOURCE_DIR}/common ${PROJECT_SOURCE_DIR}/daemon)

set(model circuit controller core expander_chip module_logic cells)
list(TRANSFORM model REPLACE ".+" ${PROJECT_SOURCE_DIR}/daemon/sim/\\0.cpp)
add_library(preload_model STATIC ${model} world.cpp)

add_library(preload MODULE gpio_calls.cpp i2c_calls.cpp libc_calls.cpp)
target_link_libraries(preload PRIVATE preload_model ${CMAKE_DL_LIBS})

add_library(control MODULE control.cpp)
target_link_libraries(control PRIVATE preload_model fmt::fmt)

add_library(flushing MODULE flushing.cpp)
target_link_libraries(flushing PRIVATE ${CMAKE_DL_LIBS})
