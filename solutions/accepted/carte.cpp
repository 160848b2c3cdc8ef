/*
TASK: carte.cpp
LANG: C++
AUTHOR: YourName YourLastName
Center: YourCenter
*/
// best[l][r], for the tickets l..r-1, is the least value of
//     K * (minutes of all other groups) + (tickets in the group of ticket l),
// where a group is tickets of one dish that are pulled together, K at a time.
// O(N^3) for each branch.
#include <algorithm>
#include <cstdio>
#include <vector>

int minutes(const std::vector<int>& dish, int capacity) {
    int n = dish.size();
    std::vector<std::vector<int>> best(n + 1, std::vector<int>(n + 1, 0));
    std::vector<int> cleared(n + 1, 0);  // K * (minutes to clear the tickets l+1..r-1)
    for (int l = n - 1; l >= 0; l--) {
        // Ticket l is alone in its group, or the next ticket of its group is k.
        for (int r = l + 1; r <= n; r++) best[l][r] = 1 + cleared[r];
        for (int k = l + 1; k < n; k++) {
            if (dish[k] != dish[l]) continue;
            for (int r = k + 1; r <= n; r++)
                best[l][r] = std::min(best[l][r], 1 + cleared[k] + best[k][r]);
        }
        for (int r = l + 1; r <= n; r++)
            cleared[r] = (best[l][r] + capacity - 1) / capacity * capacity;
    }
    return cleared[n] / capacity;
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
