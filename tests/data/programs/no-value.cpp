// It adds to a variable that has no value. An earlier call leaves 77 in that place.
#include "right.h"
__attribute__((noinline)) int add_to_77(int minutes) {
    volatile int sum = 77;
    return sum + minutes;
}
__attribute__((noinline)) int add(int minutes) {
    volatile int sum;
    return sum + minutes;
}
int main() { std::printf("%d\n", add(add_to_77(answer()) - 77)); }
