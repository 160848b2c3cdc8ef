// AUTHOR: A
#include "right.h"
int result;
int solve() { result = answer(); }
int main() { solve(); std::printf("%d\n", result); }
