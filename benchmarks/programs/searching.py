from harness import measure


def run(size: int) -> int:
    log = " INFO model=Sorter tokens=512 ok \nWARN model=Reader tokens=2048 rate limited\n" * size
    total = 0
    for raw in log.split("\n"):
        line = raw.strip()
        if "rate limit" in line.lower():
            total += len(line.replace("model=", ""))
        for word in line.split(" "):
            if word.startswith("tokens="):
                total += int(word[7:])
    for character in log:
        if character == "=":
            total += 1
    return total


measure(run, 2000, 5200000)
