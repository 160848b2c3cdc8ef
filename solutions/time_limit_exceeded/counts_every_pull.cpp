// Right, but O(N^3 K) with a search tree for its memory: too slow for the last subtask.
#include <algorithm>
#include <cstdio>
#include <map>
#include <tuple>
#include <vector>

using Memo = std::map<std::tuple<int, int, int>, int>;

// The fewest pulls for the tickets l..r-1, if the pull of ticket l has room for `room` more.
int best(const std::vector<int>& dish, int capacity, Memo& memo, int l, int r, int room) {
    if (l == r) return 0;
    int& known = memo[std::make_tuple(l, r, room)];
    if (known > 0) return known;
    known = 1 + best(dish, capacity, memo, l + 1, r, capacity - 1);
    for (int k = l + 1; k < r && room > 0; k++)
        if (dish[k] == dish[l]) {
            int between = best(dish, capacity, memo, l + 1, k, capacity - 1);
            known = std::min(known, between + best(dish, capacity, memo, k, r, room - 1));
        }
    return known;
}

int minutes(const std::vector<int>& dish, int capacity) {
    Memo memo;
    return best(dish, capacity, memo, 0, dish.size(), capacity - 1);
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
