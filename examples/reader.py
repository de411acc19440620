"""A reader of Typst's dimensions, keywords, dates, durations and versions, for releases 0.7 to 0.15.

It speaks the line protocol: a JSON string on each input line; a tagged value, or null, on each output line.

    typst-repr fuzz --against 'python3 examples/reader.py' --only dimension,keyword,time,version

Each function gives the tagged value, or None for a string that no release prints.
"""

import calendar
import json
import re
import sys
from decimal import Decimal
from typing import Optional

MINUS = "\u2212"
HORIZONTAL = ("start", "left", "center", "right", "end")
VERTICAL = ("top", "horizon", "bottom")
DIRECTIONS = ("ltr", "rtl", "ttb", "btt")
DATE = ["year", "month", "day"]
TIME = ["hour", "minute", "second"]
DURATION_LIMITS = {"weeks": 2**63 // 604800, "days": 6, "hours": 23, "minutes": 59, "seconds": 59}


def releases(first: int, last: int) -> set:
    """Releases go by their minor number."""
    return set(range(first, last + 1))


def releases_by_sign(text: str) -> set:
    """0.9 and 0.10 print U+2212 as the minus sign; the others print a hyphen."""
    possible = releases(7, 15)
    if MINUS in text:
        possible &= {9, 10}
    if "-" in text:
        possible -= {9, 10}
    return possible


def quantity(text: str) -> Optional[tuple]:
    """`-1.5pt` as its unit, its number and the releases that spell it so."""
    match = re.fullmatch(r"(-?)([0-9.]+|inf|float\.inf \* 1|NaN)(pt|em|%|deg|fr)", text.replace(MINUS, "-"))
    if not match:
        return None
    sign, digits, unit = match.groups()
    if digits == "NaN":
        return None if sign or unit in ("pt", "em") else (unit, "NaN", releases(7, 8))
    if "inf" in digits:
        return unit, sign + "Infinity", releases(7, 11) if digits == "inf" else releases(12, 15)
    # Typst prints the shortest digits that read back, and no exponent.
    if not re.fullmatch(r"\d+(\.\d+)?", digits) or format(Decimal(repr(float(digits))).normalize(), "f") != digits:
        return None
    if len(digits.partition(".")[2]) <= 2:
        return unit, float(sign + digits), releases(7, 15)
    return (unit, float(sign + digits), releases(7, 10)) if unit == "em" else None


def dimension(text: str) -> Optional[dict]:
    """`50% + -2pt + 1em`"""
    parts = [quantity(part) for part in text.split(" + ")]
    if None in parts or not releases_by_sign(text).intersection(*(part[2] for part in parts)):
        return None
    units = " ".join(part[0] for part in parts)
    amounts = {part[0]: part[1] for part in parts}
    length = {"pt": amounts.get("pt", 0), "em": amounts.get("em", 0)}
    if units in ("pt", "em", "pt em"):
        return {"type": "length", **length}
    if units in ("% pt", "% em", "% pt em"):
        return {"type": "relative", "percent": amounts["%"], **length}
    if units == "%":
        return {"type": "ratio", "percent": amounts["%"]}
    if units in ("deg", "fr"):
        return {"type": "angle" if units == "deg" else "fraction", **amounts}
    return None


def keyword(text: str) -> Optional[dict]:
    """`auto`, `rtl`, `right + top`"""
    if text == "auto":
        return {"type": "auto"}
    if text in DIRECTIONS:
        return {"type": "direction", "value": text}
    if text in HORIZONTAL or text in VERTICAL:
        return {"type": "alignment", "horizontal" if text in HORIZONTAL else "vertical": text}
    horizontal, _, vertical = text.partition(" + ")
    if horizontal in HORIZONTAL and vertical in VERTICAL:
        return {"type": "alignment", "horizontal": horizontal, "vertical": vertical}
    return None


def call(name: str, item: str, text: str) -> Optional[list]:
    """The items of `name(a, b)`, if the list is laid out as Typst lays it out: over 50 bytes, it wraps."""
    items = re.findall(item, text)
    flat = ", ".join(items)
    body = flat if len(flat.encode()) <= 50 else "\n" + "".join(f"  {one},\n" for one in items)
    return items if text == f"{name}({body})" else None


def named_integers(name: str, order: list, text: str) -> Optional[dict]:
    """The members of `name(a: 1, b: -2)`, if they come in this order."""
    items = call(name, f"[a-z]+: (?:0|[-{MINUS}]?[1-9][0-9]*)", text)
    if items is None or not releases_by_sign(text):
        return None
    pairs = [item.replace(MINUS, "-").split(": ") for item in items]
    members = {key: int(amount) for key, amount in pairs}
    return members if [key for key, _ in pairs] == [key for key in order if key in members] else None


def datetime(text: str) -> Optional[dict]:
    """`datetime(year: 2024, month: 3, day: 8)`"""
    members = named_integers("datetime", DATE + TIME, text)
    if members is None or list(members) not in (DATE, TIME, DATE + TIME):
        return None
    year, month, day = (members.get(key, 1) for key in DATE)
    hour, minute, second = (members.get(key, 0) for key in TIME)
    # The calendar repeats every 400 years, and Python's has no year 0.
    is_date = abs(year) <= 9999 and 1 <= month <= 12 and 1 <= day <= calendar.monthrange(year % 400 + 400, month)[1]
    is_time = 0 <= hour < 24 and 0 <= minute < 60 and 0 <= second < 60
    return {"type": "datetime", **members} if is_date and is_time else None


def duration(text: str) -> Optional[dict]:
    """`duration(days: -1, hours: -1)`: normalised, without zeros, and with one sign."""
    members = named_integers("duration", list(DURATION_LIMITS), text)
    if members is None or len({amount < 0 for amount in members.values()}) > 1:
        return None
    if not all(0 < abs(amount) <= DURATION_LIMITS[key] for key, amount in members.items()):
        return None
    return {"type": "duration", **{key: members.get(key, 0) for key in DURATION_LIMITS}}


def version(text: str) -> Optional[dict]:
    """`version(1, 2)`"""
    items = call("version", "0|[1-9][0-9]*", text)
    if items is None or any(int(item) >= 2**32 for item in items):
        return None
    return {"type": "version", "components": [int(item) for item in items]}


def read(text: str) -> Optional[dict]:
    return dimension(text) or keyword(text) or datetime(text) or duration(text) or version(text)


if __name__ == "__main__":
    for line in sys.stdin.buffer:
        print(json.dumps(read(json.loads(line))))
