// Right. The tests remove each of its punctuation marks in turn.
#include <cstdio>

struct Branch {
    int n, dish[405];
} branch;
struct Limit {
    int k;
};
const int NONE[] = {0, 999};
int best[405][405], size[405][405];

void offer(int l, int r, int pulls, int count) {
    if (pulls < best[l][r] || (pulls == best[l][r] && count < size[l][r]))
        best[l][r] = pulls, size[l][r] = count;
}

int main() {
    int branches, answer = 0;
    Limit limit;
    scanf("%d %d", &branches, &limit.k);
    do {
        scanf("%d", &branch.n); int n = branch.n;
        for (int i = 1; i <= n; i++)
            scanf("%d", branch.dish + i);
        for (int l = n; l > 0; l--)
            for (int r = l; r <= n; r++) {
                best[l][r] = NONE[1];
                offer(l, r, best[l + 1][r] + 1, 1);
                for (int m = l + 1; m <= r; m++) {
                    if (branch.dish[m] != branch.dish[l]) continue;
                    int pulls = best[l + 1][m - 1] +
                                best[m][r];
                    if (size[m][r] < limit.k)
                        offer(l, r, pulls, size[m][r] + 1);
                    else
                        offer(l, r, pulls + 1, 1);
                }
            }
        if (best[1][n] > answer)
            answer = best[1][n];
    } while (--branches);
    printf("%d\n", answer);
    return 0;
}
