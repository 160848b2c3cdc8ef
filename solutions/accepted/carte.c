/*
TASK: carte.c
LANG: C
AUTHOR: YourName YourLastName
Center: YourCenter
*/
// best[l][r], for the tickets l..r-1, is the least value of
//     K * (minutes of all other groups) + (tickets in the group of ticket l),
// where a group is tickets of one dish that are pulled together, K at a time.
// O(N^3) for each branch.
#include <stdio.h>

#define MAX_TICKETS 400

static int dish[MAX_TICKETS];
static int best[MAX_TICKETS][MAX_TICKETS + 1];

static int minutes(int n, int capacity) {
    int cleared[MAX_TICKETS + 1] = {0};  // K * (minutes to clear the tickets l+1..r-1)
    for (int l = n - 1; l >= 0; l--) {
        // Ticket l is alone in its group, or the next ticket of its group is k.
        for (int r = l + 1; r <= n; r++) best[l][r] = 1 + cleared[r];
        for (int k = l + 1; k < n; k++) {
            if (dish[k] != dish[l]) continue;
            for (int r = k + 1; r <= n; r++) {
                int linked = 1 + cleared[k] + best[k][r];
                best[l][r] = linked < best[l][r] ? linked : best[l][r];
            }
        }
        for (int r = l + 1; r <= n; r++)
            cleared[r] = (best[l][r] + capacity - 1) / capacity * capacity;
    }
    return cleared[n] / capacity;
}

int main(void) {
    int branches, capacity, slowest = 0;
    if (scanf("%d %d", &branches, &capacity) != 2) return 1;
    while (branches--) {
        int n;
        if (scanf("%d", &n) != 1 || n > MAX_TICKETS) return 1;
        for (int i = 0; i < n; i++)
            if (scanf("%d", &dish[i]) != 1) return 1;
        int branch = minutes(n, capacity);
        if (branch > slowest) slowest = branch;
    }
    printf("%d\n", slowest);
    return 0;
}
