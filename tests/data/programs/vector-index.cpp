// It reads one place past the end of a vector.
#include "right.h"
int main() {
    std::vector<int> minutes = {answer()};
    std::printf("%d\n", minutes[1]);
}
