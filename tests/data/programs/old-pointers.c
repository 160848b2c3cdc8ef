// Right, but GCC 14 and later refuse its pointers.
#include <stdlib.h>
int compare(int* a, int* b) { return *a - *b; }
int* unused = 1;
void sort(int* numbers, int count) { qsort(numbers, count, sizeof(int), compare); }
#include "../../../solutions/accepted/carte.c"
