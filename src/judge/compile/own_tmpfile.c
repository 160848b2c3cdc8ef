// A real judge gives a program its own /tmp, but a confined program may not write there.
// This takes the place of the library's tmpfile(), and uses the program's own folder.
// It is compiled in the solution's language, and linked with the solution.
#define _POSIX_C_SOURCE 200809L
#include <stdio.h>
#include <stdlib.h>

__attribute__((weak)) FILE* tmpfile(void) {
    char name[] = "tmpfile-XXXXXX";
    int file = mkstemp(name);
    return file < 0 ? NULL : fdopen(file, "w+");
}
