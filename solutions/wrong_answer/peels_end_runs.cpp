// Wrong: where both ends of an interval are one dish, it lets the first run ride along with the
// last for free. K = 4, "1 1 2 1 1 1" needs 3 minutes, not 2.
#include <algorithm>
#include <cstdio>
#include <vector>

int minutes(const std::vector<int>& dish, int capacity) {
    std::vector<int> name, size;
    for (int d : dish) {
        if (name.empty() || name.back() != d) name.push_back(d), size.push_back(0);
        size.back()++;
    }
    int n = name.size();
    std::vector<std::vector<int>> best(n + 1, std::vector<int>(n + 1, 0));
    for (int l = n - 1; l >= 0; l--) {
        best[l][l + 1] = (size[l] + capacity - 1) / capacity;
        for (int r = l + 2; r <= n; r++) {
            best[l][r] = best[l + 1][r] + (name[l] == name[r - 1] ? 0 : best[l][l + 1]);
            for (int k = l + 1; k < r; k++)
                best[l][r] = std::min(best[l][r], best[l][k] + best[k][r]);
        }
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
