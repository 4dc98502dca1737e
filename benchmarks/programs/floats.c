#include "harness.h"

static long escape(double cx, double cy) {
    double x = 0, y = 0;
    long turns = 0;
    while (turns < 100 && x * x + y * y <= 4) {
        double next_x = x * x - y * y + cx;
        y = 2 * x * y + cy;
        x = next_x;
        turns += 1;
    }
    return turns;
}

static long run(long size) {
    double scale = 2.0 / size;
    long total = 0;
    for (long row = 0; row < size; row++) {
        for (long column = 0; column < size; column++) total += escape(column * scale - 1.5, row * scale - 1);
    }
    return total;
}

int main(int argc, char **argv) {
    return argc == 3 ? measure(run, 200, 1758057, argv) : 2;
}
