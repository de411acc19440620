"""Loads an upgraded export into dataclasses by its tags, and prints each item.

    typst-repr upgrade examples/posts.json | python3 examples/load_export.py
"""

import json
import sys
from dataclasses import dataclass, fields
from typing import Any, Optional


@dataclass
class Length:
    pt: float
    em: float


@dataclass
class Relative:
    percent: float
    pt: float
    em: float


@dataclass
class Rgb:
    hex: str


@dataclass
class Label:
    name: str


@dataclass
class Datetime:
    """A date, a time or both. Typst has years before 1, which Python's own dates lack."""

    year: Optional[int] = None
    month: Optional[int] = None
    day: Optional[int] = None
    hour: Optional[int] = None
    minute: Optional[int] = None
    second: Optional[int] = None


@dataclass
class Content:
    func: str
    fields: dict[str, Any]


@dataclass
class Other:
    """A value whose tag has no class here."""

    type: str
    members: dict[str, Any]


CLASSES = {"length": Length, "relative": Relative, "rgb": Rgb, "label": Label, "datetime": Datetime}


def load_each(members: dict[str, Any], without: Optional[str] = None) -> dict[str, Any]:
    return {key: load(member) for key, member in members.items() if key != without}


def load(data: Any) -> Any:
    if isinstance(data, list):
        return [load(item) for item in data]
    if not isinstance(data, dict):
        return data
    tag = data.get("type")
    if tag is None:
        # Without `func` it is a part of a value, such as a gradient's stop.
        return Content(data["func"], load_each(data, "func")) if "func" in data else load_each(data)
    if tag == "dictionary":
        return load_each(data["entries"])
    if tag == "float":
        return float(data["value"])
    if tag not in CLASSES:
        return Other(tag, load_each(data, "type"))
    # `float` also takes "Infinity" and "NaN", which stand for the numbers that JSON lacks.
    members = {
        field.name: float(data[field.name]) if field.type is float else data[field.name]
        for field in fields(CLASSES[tag])
        if field.name in data
    }
    return CLASSES[tag](**members)


if __name__ == "__main__":
    sys.stdout.reconfigure(encoding="utf-8")
    export = load(json.load(sys.stdin.buffer))
    for item in export if isinstance(export, list) else [export]:
        print(repr(item))
