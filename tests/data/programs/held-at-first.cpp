// Right, but held for some seconds when it first starts, as a virus scanner may hold it.
#include "right.h"
#include <chrono>
#include <string>
#include <thread>
int main() {
    const char* mark = "../has-started";
    if (!std::fopen(mark, "r")) {
        std::this_thread::sleep_for(std::chrono::seconds(10));
        std::fopen(mark, "w");
    }
    std::printf("%d\n", answer());
}
