// A right solution with a macro for each mistake, to be built with any two of them.
#include "right.h"
#include <iostream>
int each[TWENTY_BRANCHES ? 20 : 30];
int main() {
    int r = number(), k = number(), slowest = 0;
    if (SWAPPED) std::swap(r, k);
    std::vector<int> dish;
    for (int b = 0; b < r - SKIPS_LAST; b++) {
        if (!STALE) dish.clear();
        for (int n = number(); n > 0; n--) {
            char digit = 0;
            dish.push_back(CHAR_DISH && std::cin >> digit ? digit : number());
        }
        if (DEBUG_LINE) std::printf("\nN = %d : ", (int)dish.size());
        each[b] = minutes(dish, TWICE_K ? 2 * k : k);
        if (NO_SEPARATOR) std::printf("%d", each[b]);
        slowest = std::max(slowest, b < 20 || !TWENTY_BRANCHES ? each[b] : 0);
    }
    if (!NO_SEPARATOR) std::printf("%d\n", slowest);
}
