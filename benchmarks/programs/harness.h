#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static long now_ms(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

/* The arguments are ROUNDS REPEATS. The size is volatile, so that the work cannot be hoisted out of the loop. */
static int measure(long (*work)(long), volatile long size, long expected, char **argv) {
    for (int round = 0; round < atoi(argv[1]); round++) {
        long start = now_ms();
        for (int i = 0; i < atoi(argv[2]); i++) {
            long result = work(size);
            if (result != expected) {
                fprintf(stderr, "expected %ld, got %ld\n", expected, result);
                return 1;
            }
        }
        printf("%ld\n", now_ms() - start);
        fflush(stdout);
    }
    return 0;
}
