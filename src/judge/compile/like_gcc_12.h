// Included before a solution, so that other compilers accept what GCC 12 accepts.
// Flags cannot do this, because a compiler refuses a flag that it does not know.

#define CARTE_PRAGMA(words) _Pragma(#words)
// Clang 14 does not turn an error straight into a warning, so the error is switched off first.
#define CARTE_ONLY_WARN(flag) \
    CARTE_PRAGMA(GCC diagnostic ignored flag) CARTE_PRAGMA(GCC diagnostic warning flag)

// A compiler skips the names below that it does not know.
#pragma GCC diagnostic ignored "-Wpragmas"
#pragma GCC diagnostic ignored "-Wunknown-warning-option"

// A finding reads this warning, which is new in GCC 6.
#pragma GCC diagnostic warning "-Wmisleading-indentation"

#ifndef __cplusplus
// GCC 14 made errors of these. A finding reads the warnings.
CARTE_ONLY_WARN("-Wimplicit-function-declaration")
CARTE_ONLY_WARN("-Wimplicit-int")
CARTE_ONLY_WARN("-Wint-conversion")
CARTE_ONLY_WARN("-Wincompatible-pointer-types")
CARTE_ONLY_WARN("-Wdeclaration-missing-parameter-type")
CARTE_ONLY_WARN("-Wreturn-mismatch")
CARTE_ONLY_WARN("-Wreturn-type")
#endif

#ifdef __clang__
// Only Clang refuses "register int i", a size_t as an int inside { }, and "a < b < c".
#pragma clang diagnostic ignored "-Wregister"
#pragma clang diagnostic ignored "-Wc++11-narrowing"
CARTE_ONLY_WARN("-Wparentheses")
// Before version 18, libc++ needs this macro for its bounds checks. Version 20 refuses it.
#if defined(_LIBCPP_HARDENING_MODE) && !__has_include(<__assertion_handler>)
#define _LIBCPP_ENABLE_ASSERTIONS 1
#endif
#endif
