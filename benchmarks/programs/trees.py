from dataclasses import dataclass

from harness import measure


@dataclass
class Leaf:
    label: int


@dataclass
class Fork:
    left: "Leaf | Fork"
    right: "Leaf | Fork"


def grow(depth: int, label: int) -> Leaf | Fork:
    return Leaf(label) if depth == 0 else Fork(grow(depth - 1, label * 2), grow(depth - 1, label * 2 + 1))


def weigh(tree: Leaf | Fork) -> int:
    return tree.label % 7 if isinstance(tree, Leaf) else weigh(tree.left) + weigh(tree.right)


def run(size: int) -> int:
    return sum(weigh(grow(size, label)) for label in range(1, 5))


measure(run, 14, 196611)
