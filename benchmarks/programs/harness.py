import sys
import time
from collections.abc import Callable


def measure(work: Callable[[int], int], size: int, expected: int) -> None:
    """The arguments are ROUNDS REPEATS. Each round runs the work that many times, and prints its milliseconds."""
    rounds, repeats = map(int, sys.argv[1:])
    for _ in range(rounds):
        start = time.monotonic()
        for _ in range(repeats):
            result = work(size)
            if result != expected:
                sys.exit(f"expected {expected}, got {result}")
        print(round((time.monotonic() - start) * 1000), flush=True)


def next_seed(seed: int) -> int:
    return (seed * 1309 + 13849) % 65536
