#include "right.h"
int main() {
    int branches = number(), capacity = number(), taken = 0;
    while (branches--) taken = minutes(tickets(), capacity);
    std::printf("%d\n", taken);
}
