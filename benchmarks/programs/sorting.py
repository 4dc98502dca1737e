from dataclasses import dataclass
from functools import cmp_to_key

from harness import measure, next_seed


@dataclass
class Hit:
    id: int
    score: int


def run(size: int) -> int:
    numbers = [next_seed(i * i % 65536) for i in range(size)]
    names = [f"doc-{n}" for n in numbers]
    hits = [Hit(i, n % 1000) for i, n in enumerate(numbers)]
    numbers.sort()
    names.sort()
    hits.sort(key=cmp_to_key(lambda a, b: b.score - a.score))
    best = hits[10].id
    hits.sort(key=lambda hit: hit.id % 97)
    return numbers[size // 2] + len(names[size // 3]) + best + hits[size // 2].id


measure(run, 5000, 38005)
