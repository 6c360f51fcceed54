#include "mqtt/program.hpp"

int main(int argc, char** argv) {
    return lcdctl::mqtt::run(argc, argv);
}
