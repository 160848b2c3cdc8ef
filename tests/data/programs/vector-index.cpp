// It reads one place past the end of a vector. The compiler cannot see the index.
#include "right.h"
int main() {
    std::vector<int> minutes = {answer()};
    volatile int last = minutes.size();
    std::printf("%d\n", minutes[last]);
}
