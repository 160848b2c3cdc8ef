// Does not compile in any standard, because <algorithm> has std::count.
#include <algorithm>
#include "right.h"
using namespace std;
int count;
int main() {
    count = answer();
    printf("%d\n", count);
}
