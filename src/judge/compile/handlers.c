// Reports failures where the compiler has no sanitizer library, as in MinGW. It is compiled in the
// solution's language, and linked with the solution.
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
// The older MinGW from MinGW.org cannot list the calls, so there the report has no line.
#ifdef __MINGW64_VERSION_MAJOR
#include <windows.h>
#endif

// Prints the calls that led here as offsets in the program's code, for addr2line, and ends it.
static void stop(int signal_number) {
    (void)signal_number;
#ifdef __MINGW64_VERSION_MAJOR
    void* calls[48];
    int count = CaptureStackBackTrace(0, 48, calls, NULL);
    // The code is the first section, one page into the program.
    size_t code = (size_t)GetModuleHandleA(NULL) + 0x1000;
    fputs("\ncalled from:", stderr);
    // One byte before a return address lies in the call itself.
    for (int at = 0; at < count; at++) {
        size_t offset = (size_t)calls[at] - 1 - code;
        if (offset < 0x10000000) fprintf(stderr, " %lx", (unsigned long)offset);
    }
    fputs("\n", stderr);
#endif
    fflush(stderr);
    _exit(1);
}

#ifdef _WIN32
static void report_crash(int signal_number) {
    fputs("\nsystem: runtime error: access violation\n", stderr);
    stop(signal_number);
}
#endif

#ifdef __cplusplus
#include <exception>

// Some builds of the library end a program on an uncaught exception with no message.
static void report_exception() {
    try {
        if (std::current_exception()) throw;
    } catch (const std::exception& error) {
        fprintf(stderr, "\nterminate called after throwing an exception\n  what():  %s\n", error.what());
    } catch (...) {
        fputs("\nterminate called after throwing an exception\n", stderr);
    }
    stop(0);
}
extern "C" {
#endif

__attribute__((constructor)) static void install(void) {
    signal(SIGABRT, stop);
#ifdef _WIN32
    signal(SIGSEGV, report_crash);
#endif
#ifdef __cplusplus
    std::set_terminate(report_exception);
#endif
}

// A failed check of -fsanitize calls a handler with a record that starts with its place.
struct Place {
    const char* file;
    unsigned line;
};

#define HANDLER(check, what)                                                              \
    void __ubsan_handle_##check(const struct Place* place) {                              \
        fprintf(stderr, "\n%s:%u: runtime error: %s\n", place->file, place->line, what); \
        stop(0);                                                                          \
    }

HANDLER(out_of_bounds, "index out of bounds")
HANDLER(missing_return, "a function ended without returning a value")
HANDLER(add_overflow, "signed integer overflow")
HANDLER(sub_overflow, "signed integer overflow")
HANDLER(mul_overflow, "signed integer overflow")
HANDLER(negate_overflow, "signed integer overflow")
HANDLER(divrem_overflow, "division by zero")

#ifdef __cplusplus
}
#endif
