import json
from dataclasses import dataclass

from harness import measure

QUEUES = ["billing", "outage", "other"]


@dataclass
class Ticket:
    queue: str
    priority: int
    confidence: float
    tags: list[str]
    note: str | None = None


def parse_ticket(reply: str) -> Ticket:
    ticket = Ticket(**json.loads(reply))
    faults = []
    if ticket.queue not in QUEUES:
        faults.append(f"queue: {ticket.queue!r} is not one of {', '.join(QUEUES)}")
    if not isinstance(ticket.priority, int):
        faults.append("priority: expected an integer")
    if not isinstance(ticket.confidence, (int, float)):
        faults.append("confidence: expected a number")
    if not isinstance(ticket.tags, list) or not all(isinstance(tag, str) for tag in ticket.tags):
        faults.append("tags: expected strings")
    if ticket.note is not None and not isinstance(ticket.note, str):
        faults.append("note: expected a string")
    if faults:
        raise ValueError("; ".join(faults))
    return ticket


def run(size: int) -> int:
    total = 0
    for i in range(size):
        queue = "sales" if i % 10 == 0 else "outage"
        reply = f'{{"queue": "{queue}", "priority": {i}, "confidence": 0.75, "tags": ["login", "eu"]}}'
        try:
            ticket = parse_ticket(reply)
            total += ticket.priority + len(ticket.tags)
        except ValueError:
            total -= 1
    return total


measure(run, 3000, 4055100)
