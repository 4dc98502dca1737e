import json

from harness import measure


def run(size: int) -> int:
    total = 0
    for number in range(size):
        request = {
            "id": number,
            "model": "sorter-large",
            "temperature": 0.25,
            "stream": False,
            "messages": [
                {"role": "system", "content": 'You sort "support" mail.'},
                {"role": "user", "content": f"I was charged {number} times.\nPlease help."},
            ],
        }
        text = json.dumps(request, separators=(",", ":"))
        back = json.loads(text)
        total += len(text) + back["id"] + len(back["messages"][1]["content"])
    return total


measure(run, 2000, 2483670)
