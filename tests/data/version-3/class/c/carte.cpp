// Wrong: lets a pull take any number of tickets. It passes all three samples.
// K = 1, "1 1" needs 2 minutes, not 1.
#include <algorithm>
#include <cstdio>
#include <vector>

int minutes(const std::vector<int>& dish, int /* capacity */) {
    int n = dish.size();
    std::vector<std::vector<int>> best(n + 1, std::vector<int>(n + 1, 0));
    for (int l = n - 1; l >= 0; l--)
        for (int r = l + 1; r <= n; r++) {
            best[l][r] = 1 + best[l + 1][r];
            for (int k = l + 1; k < r; k++)
                if (dish[k] == dish[l])
                    best[l][r] = std::min(best[l][r], best[l + 1][k] + best[k][r]);
        }
    return best[0][n];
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
