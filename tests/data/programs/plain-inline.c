/* Fault: the array is too short. A plain inline function links only with optimisation. */
#include <stdio.h>
int dish[5];
inline int larger(int a, int b) { return a > b ? a : b; }
int main(void) {
    int R, K, n, slowest = 0;
    scanf("%d %d", &R, &K);
    while (R--) {
        scanf("%d", &n);
        for (int i = 0; i < n; i++) {
            int read;
            scanf("%d", &read);
            dish[i] = read;
        }
        slowest = larger(slowest, dish[0]);
    }
    printf("%d\n", slowest);
    return 0;
}
