import re
from collections import defaultdict
from dataclasses import dataclass

from harness import measure


@dataclass(eq=False)
class Entry:
    identifier: str
    keys: list[str]
    value: str


class Index:
    def __init__(self) -> None:
        self.entries: defaultdict[str, dict[Entry, None]] = defaultdict(dict)

    def add(self, terms: list[str], entry: Entry) -> None:
        for term in terms:
            self.entries[term.lower()][entry] = None

    def with_all(self, terms: list[str]) -> list[Entry]:
        fewest, *rest = sorted((self.entries[term.lower()] for term in terms), key=len)
        return [entry for entry in fewest if all(entry in others for others in rest)]


def words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", text)


def run(size: int) -> int:
    by_word, by_key = Index(), Index()
    for i in range(size):
        entry = Entry(f"Incident {i} in Region {i % 20}", [f"Team{i % 30}", f"sev{i % 4}"], "resolved")
        by_word.add(words(entry.identifier), entry)
        by_key.add(entry.keys, entry)
    total = 0
    for i in range(size):
        total += len(by_word.with_all(words(f"incident {i}")))
        total += len(by_key.with_all([f"team{i % 30}"]))
        total += len(by_key.with_all([f"TEAM{i % 30}", f"sev{i % 4}"]))
    return total


measure(run, 1000, 52000)
