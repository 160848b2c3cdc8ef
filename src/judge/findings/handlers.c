// Reports the checks of -fsanitize where the compiler has no library for that, as in MinGW.
// A failed check calls a handler with a record that starts with its place in the source.
#include <stdio.h>
#include <stdlib.h>

struct Place {
    const char* file;
    unsigned line;
};

static void stop(const struct Place* place, const char* what) {
    fprintf(stderr, "\n%s:%u: runtime error: %s\n", place->file, place->line, what);
    fflush(stderr);
    _Exit(1);
}

#define HANDLER(check, what) \
    void __ubsan_handle_##check(const struct Place* place) { stop(place, what); }

HANDLER(out_of_bounds, "index out of bounds")
HANDLER(missing_return, "a function ended without returning a value")
HANDLER(add_overflow, "signed integer overflow")
HANDLER(sub_overflow, "signed integer overflow")
HANDLER(mul_overflow, "signed integer overflow")
HANDLER(negate_overflow, "signed integer overflow")
HANDLER(divrem_overflow, "division by zero")
