# The members of dimensions, in the order in which they are printed.
_UNITS = {"percent": "%", "pt": "pt", "em": "em", "deg": "deg", "fr": "fr"}
_SHORT_ESCAPES = {'"': '\\"', "\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t"}


def _digits(number: float) -> str:
    return format(decimal.Decimal(repr(number)), "f").removesuffix(".0")


@cache
def _eight_bit_percents() -> set[str]:
    return {f"{byte / 2.55:.1f}%" for byte in range(256)}


def _keyword(text: str) -> dict[str, Any] | None:
    """`auto`, `rtl`, `right + top`"""
    if text == "auto":
        return {"type": "auto"}
    if text in _DIRECTIONS:
        return {"type": "direction", "value": text}
    if text in _HORIZONTAL or text in _VERTICAL:
        return {"type": "alignment", "horizontal" if text in _HORIZONTAL else "vertical": text}
    horizontal, _, vertical = text.partition(" + ")
    if horizontal in _HORIZONTAL and vertical in _VERTICAL:
        return {"type": "alignment", "horizontal": horizontal, "vertical": vertical}
    return None


def _items(name: str, text: str) -> list[str]:
    """The items of `name(a, b)`. If they are too wide for one line, each has a line of its own."""
    items = [item.strip(" \n") for item in text[len(name) + 1 : -1].split(",") if item.strip(" \n")]
    body = ", ".join(items)
    if len(body.encode(errors="replace")) > _LIST_WIDTH:
        body = "\n" + "".join(f"  {item},\n" for item in items)
    _require(text == f"{name}({body})")
    return items


def _spellings(char: str) -> tuple[str, ...]:
    """How a character can stand in a quoted string. For some, that depends on Unicode's version."""
    if char in _SHORT_ESCAPES:
        return (_SHORT_ESCAPES[char],)
    code, category = ord(char), unicodedata.category(char)
    escape = f"\\u{{{code:x}}}"
    if category in ("Cn", "Mc", "Lm") or any(first <= code <= last for first, last in _DISPUTED):
        return (char, escape)
    return (escape if char != " " and (category[0] in "CZM") else char,)


def _unquoted(text: str) -> str:
    _require(len(text) >= 2 and text[0] == text[-1] == '"')
    short = {escape: char for char, escape in _SHORT_ESCAPES.items()}
    chars = []
    for written in re.findall(r"(?s)\\u\{[0-9a-f]{1,6}\}|\\.|.", text[1:-1]):
        code = int(written[3:-1], 16) if len(written) > 2 else ord(short.get(written, written[0]))
        _require(
            code <= 0x10FFFF and not 0xD800 <= code <= 0xDFFF and written in _spellings(chr(code))
        )
        chars.append(chr(code))
    return "".join(chars)


def _as_printed(value: dict[str, Any]) -> str | None:
    """The string that an upgrade took for this value, as it may take a title such as "100%"."""
    try:
        model = _type_of(globals()["Value"]).read(value, True)
    except _Misfit:
        return None
    members = _members(model)
    tag = members.pop("type")
    if "repr" in members:
        return str(members["repr"])
    if tag in ("label", "rgb"):
        return f"<{members['name']}>" if tag == "label" else f'rgb("{members["hex"]}")'
    if tag in ("auto", "direction", "alignment"):
        return " + ".join(members.values()) or tag
    if not members or not members.keys() <= _UNITS.keys():
        return None
    if 0 in (members.get("em"), members.get("pt")):
        del members["pt" if members["em"] else "em"]
    return " + ".join(_digits(number) + _UNITS[name] for name, number in members.items())
