#include "admin/verbs.hpp"
#include "cli/program.hpp"
#include "full/dbus_link.hpp"

int main(int argc, char** argv) {
    using namespace lcdctl;
    return client::run(argc, argv, admin::verbs(), {.connectToDbus = client::connectToDbus});
}
