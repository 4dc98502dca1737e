from harness import measure


def escape(cx: float, cy: float) -> int:
    x = y = 0.0
    turns = 0
    while turns < 100 and x * x + y * y <= 4.0:
        x, y = x * x - y * y + cx, 2.0 * x * y + cy
        turns += 1
    return turns


def run(size: int) -> int:
    scale = 2.0 / size
    total = 0
    for row in range(size):
        for column in range(size):
            total += escape(column * scale - 1.5, row * scale - 1.0)
    return total


measure(run, 200, 1758057)
