// Its recursion has no case for a range with no tickets.
#include <cstring>
#include <iostream>
using namespace std;
int K, n, a[405];
short dp[405][405][32];
int f(int l, int r, int c) {
    if (dp[l][r][c] != -1) return dp[l][r][c];
    int best = 1 + f(l + 1, r, 1);
    if (c < K)
        for (int m = l + 1; m <= r; m++)
            if (a[m] == a[l]) best = min(best, f(l + 1, m - 1, 1) + f(m, r, c + 1));
    return dp[l][r][c] = best;
}
int main() {
    int R, ans = 0;
    cin >> R >> K;
    while (R--) {
        cin >> n;
        for (int i = 0; i < n; i++) cin >> a[i];
        memset(dp, -1, sizeof dp);
        ans = max(ans, f(0, n - 1, 1));
    }
    cout << ans << endl;
}
