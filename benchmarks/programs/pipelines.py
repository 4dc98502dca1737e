import time
from collections import Counter
from collections.abc import Callable
from typing import Any

from harness import measure

listeners: dict[str, list[Callable[[dict[str, Any]], None]]] = {}
usage: Counter[str] = Counter()


def emit(channel: str, payload: dict[str, Any]) -> None:
    for listener in listeners.get(channel, ()):
        listener(payload)


def offline_model(request: dict[str, Any]) -> dict[str, Any]:
    prompt = request["messages"][-1]["content"]
    usage["calls"] += 1
    usage["tokens_in"] += len(prompt)
    usage["tokens_out"] += 42
    text = f"[mock response to: {prompt[:50]}]"
    return {"text": text, "tokens_in": len(prompt), "tokens_out": 42, "model": request["model"]}


def ask(prompt: str) -> Any:
    messages = [{"role": "system", "content": "You answer support mail."}, {"role": "user", "content": prompt}]
    return offline_model({"model": "gpt-4o-mini", "temperature": 0.2, "messages": messages})["text"]


STAGES: dict[str, Callable[[Any], Any]] = {
    "prepare": lambda mail: f"Answer briefly: {mail.strip()}",
    "ask": ask,
    "count": lambda reply: len(reply.split(" ")) + len(reply),
}


def answer(value: Any) -> Any:
    start = time.time()
    emit("pipeline:start", {"name": "Answer", "stages": len(STAGES)})
    for stage, body in STAGES.items():
        stage_start = time.time()
        emit("pipeline:stage_start", {"pipeline": "Answer", "stage": stage})
        value = body(value)
        took = (time.time() - stage_start) * 1000
        emit("pipeline:stage_complete", {"pipeline": "Answer", "stage": stage, "duration_ms": took})
    emit("pipeline:complete", {"name": "Answer", "duration_ms": (time.time() - start) * 1000})
    return value


def run(size: int) -> int:
    return sum(answer(f"  I was charged {i} times. ") for i in range(size))


measure(run, 2000, 140890)
