from harness import measure


def steps(n: int) -> int:
    count = 0
    while n != 1:
        n = n // 2 if n % 2 == 0 else 3 * n + 1
        count += 1
    return count


def run(size: int) -> int:
    marks = [0] * size
    total = 0
    for n in range(2, size):
        if marks[n] == 0:
            total += steps(n)
            for multiple in range(n * 2, size, n):
                marks[multiple] = 1
    return total


measure(run, 100000, 1069095)
