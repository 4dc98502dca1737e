from harness import measure


def fib(n: int) -> int:
    return n if n < 2 else fib(n - 1) + fib(n - 2)


def tak(x: int, y: int, z: int) -> int:
    return z if y >= x else tak(tak(x - 1, y, z), tak(y - 1, z, x), tak(z - 1, x, y))


def run(size: int) -> int:
    return fib(size) + tak(size - 6, 14, 7)


measure(run, 27, 196432)
