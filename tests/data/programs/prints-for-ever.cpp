// It prints without end. The pause is what a very busy machine does to such a program.
#include <chrono>
#include <cstdio>
#include <thread>
int main() {
    for (;;) {
        for (int line = 0; line < 50000; line++) std::fputs("1 2 3\n", stdout);
        std::this_thread::sleep_for(std::chrono::milliseconds(50));
    }
}
