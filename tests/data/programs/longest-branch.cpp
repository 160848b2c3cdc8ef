#include "right.h"
int main() {
    int branches = number(), capacity = number();
    std::vector<int> longest;
    while (branches--) {
        std::vector<int> dish = tickets();
        if (dish.size() > longest.size()) longest = dish;
    }
    std::printf("%d\n", minutes(longest, capacity));
}
