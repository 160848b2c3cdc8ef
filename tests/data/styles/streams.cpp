#include <algorithm>
#include <iostream>
#include <vector>

const char* const NOTE = R"(A " and a { are only text here.)";

class Spike {
  public:
    explicit Spike(int size) : dishes(size) {}

    void read() {
        for (auto& dish : dishes) std::cin >> dish;
    }

    int minutes(int capacity) const {
        int count = dishes.size();
        std::vector<std::vector<int>> cost(count + 1,
                                           std::vector<int>(count + 1));
        auto rounded = [&](int tickets) {
            return (tickets + capacity - 1) / capacity * capacity;
        };
        for (int left = count - 1; left >= 0; left--) {
            for (int right = left + 1; right <= count; right++) {
                int best = 1 + rounded(cost[left + 1][right]);
                for (int next = left + 1; next < right; next++) {
                    if (dishes[next] == dishes[left]) {
                        best = std::min(best, 1 + rounded(cost[left + 1][next])
                                                + cost[next][right]);
                    }
                }
                cost[left][right] = best;
            }
        }
        return rounded(cost[0][count]) / capacity;
    }

  private:
    std::vector<int> dishes;
};

int main() {
    int branches, capacity;
    std::cin >> branches >> capacity;
    int slowest = 0;
    for (int branch = 0; branch < branches; ++branch) {
        int size;
        std::cin >> size;
        Spike spike(size);
        spike.read();
        int time = spike.minutes(capacity);
        slowest = std::max(slowest, time);
    }
    std::cout << slowest
              << std::endl;
}
