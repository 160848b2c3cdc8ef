// Makes a program take at least the same CPU time on every computer.
#include <ctime>

// Works until `seconds` have been used since `start`, or less for a branch of under 400 tickets.
inline void work_until(std::clock_t start, double seconds, int n) {
    double part = n / 400.0;
    while (std::clock() - start < seconds * part * part * part * CLOCKS_PER_SEC) {}
}
