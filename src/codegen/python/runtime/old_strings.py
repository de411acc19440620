class _NotPrinted(Exception):
    """No release prints this string."""


def _require(condition: object) -> None:
    if not condition:
        raise _NotPrinted


class _OldString:
    """Reads one string of a plain export as tagged JSON. Each spelling narrows its releases."""

    def __init__(self) -> None:
        self.releases = _EVERY_RELEASE
        # Whether the string shows a trace of rounding, which the value's members cannot give back.
        self.needs_repr = False

    def spelled_by(self, releases: int) -> None:
        self.releases &= releases
        _require(self.releases)

    def value(self, text: str) -> dict[str, Any]:
        name = text.partition("(")[0]
        if text[:1] == "<" or name == "label":
            return {"type": "label", "name": self.label(text)}
        if name in ("datetime", "duration"):
            return self.time(name, text)
        if name == "version":
            self.spelled_by(_VERSIONS)
            components = [self.integer(item, 0, _MAX_COMPONENT) for item in _items(name, text)]
            return {"type": "version", "components": components}
        if name == "color.spot":
            return self.spot(text)
        return self.color(name, text) if name != text else _keyword(text) or self.dimension(text)

    def signed(self, text: str) -> tuple[int, str]:
        if text[:1] not in ("-", "\u2212"):
            return 1, text
        self.spelled_by(~_UNICODE_MINUS if text[0] == "-" else _UNICODE_MINUS)
        return -1, text[1:]

    def integer(self, text: str, least: int, most: int) -> int:
        sign, digits = self.signed(text)
        _require(text == "0" or re.fullmatch("[1-9][0-9]{0,18}", digits))
        _require(least <= sign * int(digits) <= most)
        return sign * int(digits)

    def number(self, text: str, unit: str) -> float:
        """`-1.5pt`: the shortest digits that read back, rounded, and with no exponent."""
        sign, body = self.signed(text)
        if body in (f"inf{unit}", "float.inf" + (unit and f" * 1{unit}")):
            self.spelled_by(_FLOAT_CONSTANTS if body[0] == "f" else ~_FLOAT_CONSTANTS)
            return sign * math.inf
        if text == f"NaN{unit}" or (text == "float.nan" and not unit):
            _require(unit not in ("pt", "em"))
            bare = _FLOAT_CONSTANTS if text[0] == "f" else ~_FLOAT_CONSTANTS
            self.spelled_by(_NAN_WITH_UNIT if unit else bare)
            return math.nan
        digits = body.removesuffix(unit)
        _require(body.endswith(unit) and re.fullmatch(r"[0-9]+(\.[0-9]+)?", digits))
        _require(_digits(float(digits)) == digits)
        if len(digits.partition(".")[2]) > (2 if unit else 3):
            self.spelled_by(_UNROUNDED_EM if unit == "em" else 0)
        self.needs_repr |= sign < 0 and digits == "0"
        return sign * float(digits) + 0.0

    def dimension(self, text: str) -> dict[str, Any]:
        """`50% + -2pt + 1em`"""
        members = {}
        for part in text.split(" + "):
            name = next((name for name, unit in _UNITS.items() if part.endswith(unit)), "")
            _require(name and name not in members)
            members[name] = self.number(part, _UNITS[name])
        names = " ".join(members)
        if names in ("percent", "deg", "fr"):
            return {
                "type": {"percent": "ratio", "deg": "angle", "fr": "fraction"}[names],
                **members,
            }
        _require(names.removeprefix("percent ") in ("pt", "em", "pt em"))
        self.needs_repr |= "em" in members and 0 in (members["em"], members.get("pt"))
        start = {"type": "relative", "percent": 0} if "percent" in members else {"type": "length"}
        return {**start, "pt": 0, "em": 0, **members}

    def time(self, name: str, text: str) -> dict[str, Any]:
        """`datetime(year: 2024, month: 3, day: 8)`, `duration(days: -1, hours: -1)`"""
        items = _items(name, text)
        members = {}
        for key, least, most in _DATETIME_MEMBERS if name == "datetime" else _DURATION_MEMBERS:
            if items and items[0].startswith(f"{key}: "):
                members[key] = self.integer(items.pop(0)[len(key) + 2 :], least, most)
        _require(not items)
        if name == "datetime":
            return {"type": name, **members}
        self.spelled_by(_DURATIONS)
        _require(all(n > 0 for n in members.values()) or all(n < 0 for n in members.values()))
        return {"type": name, **{key: members.get(key, 0) for key, _, _ in _DURATION_MEMBERS}}

    def label(self, text: str) -> str:
        """`<intro>`, `label("a b")`"""
        if text[0] == "<":
            _require(text.endswith(">"))
            return text[1:-1]
        _require(text.startswith("label(") and text.endswith(")"))
        name = _unquoted(text[6:-1])
        _require(not ("_" + re.sub("[-:.]", "_", name)).isidentifier())
        return name

    def color(self, call: str, text: str) -> dict[str, Any]:
        """`rgb("#ff4136")`, `oklab(50%, 0.1, -0.1, 50%)`"""
        if match := re.fullmatch(r'rgb\("(#[0-9a-f]{6}(?:(?!ff)[0-9a-f]{2})?)"\)', text):
            return {"type": "rgb", "hex": match[1]}
        _require(text.endswith(")"))
        parts = text[len(call) + 1 : -1].split(", ")
        if call == "luma" and re.fullmatch(r"luma\([0-9]+\)", text):
            self.spelled_by(_EIGHT_BIT_COLORS)
            lightness = round(self.integer(parts[0], 0, 255) / 2.55, 2)
            return {"type": "luma", "lightness": lightness, "alpha": 100}
        # Typst 0.9 prints CMYK under the name `rgb`.
        rows = [row for row in _COLOR_SPACES if row[1] == ("cmyk" if call == "rgb" else call)]
        _require(rows)
        space, _, channels, releases, alpha = rows[0]
        kinds = dict(channel.split(":") for channel in channels.split())
        is_eight_bit = call == "cmyk" and all(part in _eight_bit_percents() for part in parts)
        if is_eight_bit and len(parts) == len(kinds) and self.releases & _EIGHT_BIT_COLORS:
            return {"type": space, **{k: float(p[:-1]) for k, p in zip(kinds, parts, strict=True)}}
        self.spelled_by(_CMYK_AS_RGB if call == "rgb" else releases)
        if len(parts) == len(kinds) + 1:
            self.spelled_by(alpha)
            self.needs_repr |= parts[-1] == "100%"
            kinds["alpha"] = "%"
        _require(len(parts) == len(kinds))
        color: dict[str, Any] = {"type": space}
        for (name, unit), part in zip(kinds.items(), parts, strict=True):
            color[name] = self.number(part, unit)
            _require(unit != "deg" or not (color[name] < 0 or color[name] > 360))
        return color | {"alpha": color.get("alpha", 100)} if alpha else color

    def spot(self, text: str) -> dict[str, Any]:
        """`color.spot("gold", luma(50%)).tint(50%)`"""
        self.spelled_by(_SPOT_COLORS)
        pattern = r'color\.spot\((none|".*"), (([\w.-]+)\([^()]*\))\)(?:\.tint\(([^()]*)\))?'
        if not (match := re.fullmatch(pattern, text)):
            raise _NotPrinted
        name = None if match[1] == "none" else _unquoted(match[1])
        spot = {"type": "spot", "name": name, "fallback": self.color(match[3], match[2])}
        if match[4] is None:
            return spot
        return {"type": "spot-color", "colorant": spot, "tint": self.number(match[4], "%")}


@lru_cache(maxsize=4096)
def _read_old_string(text: str, may_be_module: bool = False) -> dict[str, Any] | None:
    """The tagged JSON of a dimension, keyword, date, duration, version, label or colour."""
    if may_be_module and (text.startswith("<module ") or text == "<module>"):
        return None
    reader = _OldString()
    try:
        value = reader.value(text)
    except _NotPrinted:
        return None
    return value | {"repr": text} if reader.needs_repr else value
