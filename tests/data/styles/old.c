/* Right, but GCC 14 and later refuse it as it stands. */
#include <stdio.h>

static k;
int dish[405], cost[405][405];

rounded(tickets)
{
  return (tickets + k - 1) / k * k;
}

main()
{
  int branches, n, i, answer = 0;

  scanf("%d %d", &branches, &k);
  while (branches--) {
    scanf("%d", &n);
    for (i = 0; i < n; i++)
      scanf("%d", &dish[i]);
    memset(cost, 0, sizeof cost);
    fill(n);
    if (rounded(cost[0][n]) / k > answer)
      answer = rounded(cost[0][n]) / k;
  }
  printf("%d\n", answer);
  exit(0);
}

void fill(int n)
{
  int l, r, m, other;

  if (n < 1)
    return 0;
  for (l = n - 1; l >= 0; l--)
    for (r = l + 1; r <= n; r++) {
      cost[l][r] = 1 + rounded(cost[l + 1][r]);
      for (m = l + 1; m < r; m++) {
        other = 1 + rounded(cost[l + 1][m]) + cost[m][r];
        if (dish[m] == dish[l] && other < cost[l][r])
          cost[l][r] = other;
      }
    }
}
