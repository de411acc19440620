"""Prints the best CPU seconds of `json.loads`, and of the typed load, on one file."""

import json
import sys
import time
from collections.abc import Callable
from pathlib import Path

import typst_models as typst

text = Path(sys.argv[1]).read_text(encoding="utf-8")


def seconds(read: Callable[[], object]) -> float:
    start = time.process_time()
    read()
    return time.process_time() - start


sides = (lambda: json.loads(text), lambda: typst.load(text, list[typst.Data]))
rounds = [[seconds(side) for side in sides] for _ in range(5)]
print(*map(min, zip(*rounds, strict=True)))
