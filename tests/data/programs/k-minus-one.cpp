// Tests < where it needs <=, so a pull takes one ticket less than it may.
#include "right.h"
int main() {
    int branches = number(), capacity = number(), slowest = 0;
    while (branches--) slowest = std::max(slowest, minutes(tickets(), std::max(1, capacity - 1)));
    std::printf("%d\n", slowest);
}
