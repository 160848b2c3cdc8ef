// Wrong: always pulls from the first of the longest runs.
// K = 2, "1 2 1" needs 2 minutes, not 3.
#include <algorithm>
#include <cstdio>
#include <vector>

int minutes(std::vector<int> dish, int capacity) {
    int pulls = 0;
    for (; !dish.empty(); pulls++) {
        int n = dish.size(), start = 0, longest = 0;
        for (int l = 0, r = 0; l < n; l = r) {
            while (r < n && dish[r] == dish[l]) r++;
            if (r - l > longest) start = l, longest = r - l;
        }
        dish.erase(dish.begin() + start, dish.begin() + start + std::min(longest, capacity));
    }
    return pulls;
}

int main() {
    int branches, capacity, slowest = 0;
    if (std::scanf("%d %d", &branches, &capacity) != 2) return 1;
    while (branches--) {
        int n;
        if (std::scanf("%d", &n) != 1) return 1;
        std::vector<int> dish(n);
        for (int& d : dish)
            if (std::scanf("%d", &d) != 1) return 1;
        slowest = std::max(slowest, minutes(dish, capacity));
    }
    std::printf("%d\n", slowest);
}
