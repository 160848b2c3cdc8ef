// AUTHOR: A
#include <cstdio>
int result;
int solve() { result = 1; }
int main() { solve(); std::printf("%d\n", result); }
