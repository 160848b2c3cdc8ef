/*
TASK: carte
LANG: C++
AUTHOR: สมชาย ใจดี
Center: KKU
*/
#include <cstdio>
#include <utility>
#define int long long
#define rep(i, a, b) for (int i = a; i <= b; ++i)
using namespace std;
typedef pair<int, int> pii;
const int N = 402,
	INF = 1e9;
int r, k, n, a[N];
pii dp[N][N];

#if 0
this isn't used { any more
#endif

pii join(pii inside, pii rest)
{
	if (rest.second == k)
		return make_pair(inside.first + rest.first + 1, 1);
	else if (rest.second < k)
	{
		++rest.second; // ใบนี้ดึงพร้อมกันได้
		rest.first += inside.first;
	}
	return rest;
}

signed main()
{
	int ans = -1;
	scanf("%lld%lld", &r, &k);
	while (r--)
	{
		scanf("%lld", &n);
		rep(i, 1, n) scanf("%lld", a + i);
		rep(i, 0, n) dp[i + 1][i] = pii(0, 0);
		rep(len, 1, n)
			rep(i, 1, n - len + 1)
			{
				int j = i + len - 1;
				pii best(dp[i + 1][j].first + 1, 1);
				rep(m, i + 1, j)
				{
					if (a[m] != a[i])
						continue;
					pii other = join(dp[i + 1][m - 1], dp[m][j]);
					if (other < best) best = other;
				}
				dp[i][j] = best;
			}
		if (dp[1][n].first >= ans * 1)
			ans = dp[1][n].first;
	}
	printf("%lld\n", ans);
}
