// Only a compiler that has C++17 accepts this.
// GCC 5 and 6 accept the flag for C++17, but lack most of it.
#if __cplusplus < 201703L || !__has_include(<optional>)
#error "no C++17"
#endif

int main() {
    int pair[2] = {0, 0};
    auto [first, second] = pair;
    return first + second;
}
