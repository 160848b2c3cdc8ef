// Wrong: checks K only for the two runs that meet across a split, and forgets what was joined
// before. K = 2, "1 2 1 3 1" needs 4 minutes, not 3.
#include <algorithm>
#include <cstdio>
#include <vector>

int minutes(const std::vector<int>& dish, int capacity) {
    int pulled = 0;
    std::vector<int> name, size;  // the runs, less every K neighbours of one dish
    for (int d : dish) {
        if (name.empty() || name.back() != d) name.push_back(d), size.push_back(0);
        if (++size.back() == capacity) name.pop_back(), size.pop_back(), pulled++;
    }
    int n = name.size();
    std::vector<std::vector<int>> best(n + 1, std::vector<int>(n + 1, 0));
    for (int l = n - 1; l >= 0; l--)
        for (int r = l + 1; r <= n; r++) {
            best[l][r] = 1 + best[l + 1][r];
            for (int k = l + 1; k < r; k++)
                if (name[k] == name[l] && size[l] + size[k] <= capacity)
                    best[l][r] = std::min(best[l][r], best[l + 1][k] + best[k][r]);
        }
    return pulled + best[0][n];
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
