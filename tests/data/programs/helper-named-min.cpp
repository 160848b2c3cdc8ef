// Its loops fill the table in the wrong order. Its min of three is not a recursion.
#include "right.h"
using namespace std;

pair<int, int> best[402][402];

pair<int, int> min(pair<int, int> a, pair<int, int> b, pair<int, int> c) { return min(a, min(b, c)); }

int main() {
    int branches = number(), capacity = number(), slowest = 0;
    while (branches--) {
        vector<int> dish = tickets();
        int n = dish.size();
        for (int l = 0; l <= n; l++) fill(best[l], best[l] + n + 1, make_pair(0, 0));
        for (int l = 0; l < n; l++)
            for (int r = l + 1; r <= n; r++) {
                pair<int, int> alone = {1 + best[l + 1][r].first, 1};
                best[l][r] = alone;
                for (int k = l + 1; k < r; k++) {
                    if (dish[k] != dish[l] || best[k][r].second == capacity) continue;
                    pair<int, int> joined = {best[l + 1][k].first + best[k][r].first, best[k][r].second + 1};
                    best[l][r] = min(best[l][r], alone, joined);
                }
            }
        slowest = max(slowest, best[0][n].first);
    }
    printf("%d\n", slowest);
}
