// The preprocessor leaves one of these words, or none for GCC 12 and older.
#if defined(__clang__)
is_clang
#elif __GNUC__ > 12
is_newer_gcc
#endif
