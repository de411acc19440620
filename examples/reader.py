"""A reader of Typst's keywords and versions, to show the fuzzer's line protocol.

It gets a JSON string on each input line, and writes a tagged value, or null, on each output line.

    typst-repr fuzz --against 'python3 examples/reader.py' --only keyword,version

To read exports in Python, use `typst-repr models --lang python`, whose readers pass the same test.
"""

import json
import re
import sys
from typing import Any, Optional

HORIZONTAL = ("start", "left", "center", "right", "end")
VERTICAL = ("top", "horizon", "bottom")


def keyword(text: str) -> Optional[dict[str, Any]]:
    """`auto`, `rtl`, `right + top`"""
    if text == "auto":
        return {"type": "auto"}
    if text in ("ltr", "rtl", "ttb", "btt"):
        return {"type": "direction", "value": text}
    if text in HORIZONTAL or text in VERTICAL:
        return {"type": "alignment", "horizontal" if text in HORIZONTAL else "vertical": text}
    horizontal, _, vertical = text.partition(" + ")
    if horizontal in HORIZONTAL and vertical in VERTICAL:
        return {"type": "alignment", "horizontal": horizontal, "vertical": vertical}
    return None


def version(text: str) -> Optional[dict[str, Any]]:
    """`version(1, 2)`. If the items take over 50 bytes, each has a line of its own."""
    items = re.findall("0|[1-9][0-9]*", text)
    flat = ", ".join(items)
    body = flat if len(flat) <= 50 else "\n" + "".join(f"  {item},\n" for item in items)
    if text != f"version({body})" or any(int(item) >= 2**32 for item in items):
        return None
    return {"type": "version", "components": [int(item) for item in items]}


for line in sys.stdin.buffer:
    string = json.loads(line)
    print(json.dumps(keyword(string) or version(string)))
