// Right and O(N^3), with only loops, but a little too slow.
#include <algorithm>
#include <cstdio>
#include "work.h"
int dish[405], best[405][405], K;
int whole(int tickets) { return (tickets + K - 1) / K * K; }
int solve(int n) {
    for (int l = n; l >= 0; l--) {
        best[l][l] = 0;
        for (int r = l + 1; r <= n; r++) {
            best[l][r] = 1 + whole(best[l + 1][r]);
        }
        for (int m = l + 1; m < n; m++) {
            if (dish[m] != dish[l]) continue;
            int before = 1 + whole(best[l + 1][m]);
            for (int r = m + 1; r <= n; r++) best[l][r] = std::min(best[l][r], before + best[m][r]);
        }
    }
    return whole(best[0][n]) / K;
}
int main() {
    int R, n, slowest = 0;
    scanf("%d %d", &R, &K);
    while (R--) {
        std::clock_t start = std::clock();
        scanf("%d", &n);
        for (int i = 0; i < n; i++) scanf("%d", &dish[i]);
        slowest = std::max(slowest, solve(n));
        work_until(start, 0.03, n);
    }
    printf("%d\n", slowest);
}
