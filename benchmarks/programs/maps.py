from harness import measure, next_seed

spent: dict[str, int] = {}


def run(size: int) -> int:
    users = [f"user-{i}" for i in range(500)]
    counts: dict[str, int] = {}
    seed = 1
    spent.clear()
    for _ in range(size):
        seed = next_seed(seed)
        word = f"w{seed % 2000}"
        counts[word] = counts.get(word, 0) + 1
        user = users[seed % 500]
        spent[user] = spent.get(user, 0) + seed % 10
    return sum(len(word) * count for word, count in counts.items()) + spent["user-7"] + len(spent)


measure(run, 30000, 134224)
