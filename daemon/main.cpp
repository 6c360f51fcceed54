#include "app/program.hpp"

int main(int argc, char** argv) {
    return lcdctl::app::run(argc, argv);
}
