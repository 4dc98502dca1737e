from harness import measure, next_seed


def run(size: int) -> int:
    roles = ["system", "user", "assistant"]
    transcript = ""
    lines = []
    for turn in range(size):
        line = f"[{turn}] {roles[turn % 3]}: {next_seed(turn)} tokens"
        transcript += line + "\n"
        lines.append("> " + line)
    quoted = "\n".join(lines)
    return transcript.index("[9999]") + len(quoted)


measure(run, 10000, 581031)
