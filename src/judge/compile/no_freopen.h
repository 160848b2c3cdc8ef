// Included before a solution, to make its calls to freopen do nothing.
#include <stdio.h>

static inline FILE* carte_freopen(const char* name, const char* mode, FILE* stream) {
    (void)name;
    (void)mode;
    return stream;
}

#ifdef __cplusplus
#include <cstdio>
namespace std {
using ::carte_freopen;
}
#endif

#define freopen carte_freopen
