// Right. GCC only warns about each line of main.
#include "right.h"
struct Minutes { int value; };
int main() {
    register long minutes = answer();
    Minutes slowest{minutes};
    if (0 < minutes < 2) std::printf("%d\n", slowest.value);
}
