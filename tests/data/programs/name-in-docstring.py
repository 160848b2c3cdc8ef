"""Its loops fill the table in the wrong order. A docstring names its own function."""


def solve(dish: list[int], capacity: int) -> int:
    """solve(dish, capacity) gives the minutes of one branch."""
    n = len(dish)
    best = [[(0, 0)] * (n + 1) for _ in range(n + 1)]
    for left in range(n):
        for right in range(left + 1, n + 1):
            cell = (1 + best[left + 1][right][0], 1)
            for k in range(left + 1, right):
                minutes, count = best[k][right]
                if dish[k] == dish[left] and count < capacity:
                    cell = min(cell, (best[left + 1][k][0] + minutes, count + 1))
            best[left][right] = cell
    return best[0][n][0]


branches, capacity = map(int, input().split())
slowest = 0
for _ in range(branches):
    input()
    slowest = max(slowest, solve([int(word) for word in input().split()], capacity))
print(slowest)
