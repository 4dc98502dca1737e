#include "harness.h"

static long steps(long n) {
    long count = 0;
    while (n != 1) {
        n = n % 2 == 0 ? n / 2 : 3 * n + 1;
        count += 1;
    }
    return count;
}

static long run(long size) {
    long *marks = calloc(size, sizeof(long));
    long total = 0;
    for (long n = 2; n < size; n++) {
        if (marks[n] == 0) {
            total += steps(n);
            for (long multiple = n * 2; multiple < size; multiple += n) marks[multiple] = 1;
        }
    }
    free(marks);
    return total;
}

int main(int argc, char **argv) {
    return argc == 3 ? measure(run, 100000, 1069095, argv) : 2;
}
