"""Answers each line `TYPE JSON` with `loaded JSON`, `unknown JSON` or `refused REASON`."""

import json
import sys
from typing import Any

import pydantic

import typst_models as typst


def has_unknown(data: Any) -> bool:
    pending = [data]
    while pending:
        part = pending.pop()
        if isinstance(part, typst.Unknown):
            return True
        if isinstance(part, pydantic.BaseModel):
            pending.extend(member for _, member in part)
        elif isinstance(part, (dict, list, tuple)):
            pending.extend(part.values() if isinstance(part, dict) else part)
    return False


adapters = {name: pydantic.TypeAdapter(getattr(typst, name)) for name in ("Content", "Value", "Length")}

for line in sys.stdin:
    name, text = line.split(" ", 1)
    try:
        data = typst.load(text) if name == "Data" else adapters[name].validate_json(text)
        print("unknown" if has_unknown(data) else "loaded", typst.dump(data))
    except (ValueError, RecursionError) as error:
        print("refused", json.dumps(str(error)))
