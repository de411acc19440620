def _operand(part: Any, compounds: tuple[str, ...] = ("sequence", "frac", "attach")) -> Any:
    """A part of a formula, in parentheses if it has several pieces or is one of the `compounds`."""
    func, text = _core(part)
    return ["(", part, ")"] if func in compounds or re.search(".[ +−/-]", text) else part


def _script(mark: str, part: Any) -> Any:
    return part if part is None or _core(part)[0] == "primes" else [mark, _operand(part), _BOUNDARY]


def _call(name: str, parts: list[Any]) -> Any:
    arguments = [argument for part in parts for argument in _as_list(part)]
    return [_BOUNDARY, f"{name}(", _joined(arguments, ", "), ")"]


def _delimiters(element: _Element) -> list[Any]:
    delim = element["delim"]
    if delim is None and "delim" not in element.data:
        delim = "{" if element.func == "cases" else "("
    if isinstance(delim, str):
        # Up to 0.11, `delim` names a pair by its first half.
        return list({"(": "()", "[": "[]", "{": "{}", "||": "‖‖"}.get(delim, [delim, delim]))
    return [*_as_list(delim), None, None][:2]


def _formula(element: _Element) -> Any:
    """An element of mathematics on one line. A mark that text cannot draw is written as a call."""
    match element.reading:
        case "op":
            return [_BOUNDARY, element.shown, _BOUNDARY]
        case "frac":
            above, below = (_operand(part, ("sequence", "frac")) for part in element.shown)
            return [_BOUNDARY, above, "/", below, _BOUNDARY]
        case "attach":
            left = [_script("_", element["bl"]), _script("^", element["tl"])]
            right = [_script(mark, element[key]) for mark, key in _SCRIPTS]
            parts = [left, _operand(element["base"], ("frac", "root")), right]
            return ["(", parts, ")"] if any(left) else parts
        case "primes":
            return "′" * min(_count(element["count"]) or 0, _MAX_PRIMES)
        case "root" if element["index"] is None:
            return ["√", _operand(element["radicand"]), _BOUNDARY]
        case "accent":
            return [_operand(element["base"]), element["accent"]]
        case "delimited":
            opening, closing = _delimiters(element)
            rows = [_joined(row, ", ") for row in _as_list(element.shown[0])]
            return [opening, _joined(rows, ", " if element.func == "vec" else "; "), closing]
    return _call(element.func, element.shown)


_SCRIPTS = (("^", "tr"), ("_", "br"), ("_", "b"), ("^", "t"))
