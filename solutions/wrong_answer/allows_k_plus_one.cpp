// Wrong: asks whether the pull is over K before adding a ticket, so it can reach K + 1.
// K = 1, "1 1" needs 2 minutes, not 1.
#include <algorithm>
#include <cstdio>
#include <vector>

int minutes(const std::vector<int>& dish, int capacity) {
    using Cell = std::pair<int, int>;  // pulls, and the tickets in the pull of the first ticket
    int n = dish.size();
    std::vector<std::vector<Cell>> best(n + 1, std::vector<Cell>(n + 1));
    for (int l = n - 1; l >= 0; l--) {
        for (int r = l + 1; r <= n; r++) best[l][r] = {best[l + 1][r].first + 1, 1};
        for (int k = l + 1; k < n; k++)
            for (int r = k + 1; r <= n && dish[k] == dish[l]; r++) {
                Cell joined = {best[l + 1][k].first + best[k][r].first, best[k][r].second + 1};
                if (best[k][r].second <= capacity) best[l][r] = std::min(best[l][r], joined);
            }
    }
    return best[0][n].first;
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
