#include "cli/program.hpp"
#include "full/dbus_link.hpp"
#include "full/png.hpp"

int main(int argc, char** argv) {
    using namespace lcdctl::client;
    return run(argc, argv, verbs(), {.connectToDbus = connectToDbus, .encodePng = encodePng});
}
