// This needs more memory to build than a usual solution does.
// It is valid in every standard of C++, because the user may choose the standard.
#include <bits/stdc++.h>

template <int N> struct Dish {
    int name;
};

template <int N> std::size_t count_dishes() {
    std::map<int, std::vector<Dish<N> > > dishes;
    dishes[N].resize(std::rand() % 9);
    return dishes.size() + count_dishes<N - 1>();
}

template <> std::size_t count_dishes<0>() { return 0; }

int main() { std::cout << count_dishes<16>() << '\n'; }
