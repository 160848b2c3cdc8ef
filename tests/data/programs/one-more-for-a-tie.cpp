#include "right.h"
int main() {
    int branches = number(), capacity = number(), slowest = 0, is_tie = 0;
    while (branches--) {
        int taken = minutes(tickets(), capacity);
        if (taken >= slowest) is_tie = taken == slowest;
        slowest = std::max(slowest, taken);
    }
    std::printf("%d\n", slowest + is_tie);
}
