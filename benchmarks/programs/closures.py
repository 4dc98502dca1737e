from dataclasses import dataclass
from functools import reduce

from harness import measure, next_seed


@dataclass
class Call:
    tokens: int
    cached: bool


def run(size: int) -> int:
    calls = [Call(next_seed(i) % 900, i % 4 == 0) for i in range(size)]
    total = 0
    for price in range(1, 50):
        paid = filter(lambda call: not call.cached, calls)
        costs = map(lambda call: call.tokens * price, paid)
        total += reduce(lambda so_far, cost: so_far + cost, filter(lambda cost: cost % 3 != 0, costs), 0)
    return total


measure(run, 2000, 367302775)
