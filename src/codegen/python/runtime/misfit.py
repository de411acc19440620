_NOTHING: Any = object()


class _Misfit(Exception):
    """Why JSON does not fit a type, and where in it."""

    def __init__(self, expected: str, found: Any = _NOTHING, hint: str = "") -> None:
        self.found = found
        self.reason = f"expected {expected}"
        if found is not _NOTHING:
            self.reason += f", found {_described(found)}"
        if hint:
            self.reason += f"; {hint}"
        self.steps: tuple[str | int, ...] = ()

    def at(self, step: str | int) -> _Misfit:
        self.steps = (step, *self.steps)
        return self

    def __str__(self) -> str:
        path = "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in self.steps)
        return f"{self.reason}, at ${path}" if path else self.reason

    def for_pydantic(self, title: str) -> pydantic.ValidationError:
        error = PydanticCustomError("typst", "{reason}", {"reason": self.reason})
        found = None if self.found is _NOTHING else self.found
        return pydantic.ValidationError.from_exception_data(
            title, [{"type": error, "loc": self.steps, "input": found}]
        )


def _described(data: Any) -> str:
    if isinstance(data, dict):
        kind, _, name = _tag_of(data).partition(":")
        if name and name != "dictionary":
            return f'the {"element" if kind == "func" else "type"} "{name}"'
        return "a dictionary"
    if isinstance(data, list):
        return "an array"
    if not isinstance(data, (str, int, float, type(None))):
        return f"a {type(data).__name__}"
    text = json.dumps(data, ensure_ascii=False)
    return text if len(text) <= 60 else f"{text[:60]}…"


def _is_wrapper(data: dict[str, Any]) -> bool:
    is_tagged = len(data) == 2 and data.get("type") == "dictionary"
    return is_tagged and isinstance(data.get("entries"), dict)


def _unwrapped(data: dict[str, Any]) -> dict[str, Any]:
    return data["entries"] if _is_wrapper(data) else data


def _is_float(data: dict[str, Any]) -> bool:
    return len(data) == 2 and data.get("type") == "float" and data.get("value") in _NON_FINITE


def _is_name(text: Any) -> bool:
    """Whether it could name a type or an element. Other text belongs to a plain dictionary."""
    return isinstance(text, str) and re.fullmatch(r"(?:[\w.-]|[^\0-\x7f])+", text) is not None


def _tag_of(data: Mapping[str, Any]) -> str:
    """What a union chooses its class by."""
    func, tag = data.get("func"), data.get("type")
    if func is not None and _is_name(func):
        return f"func:{func}"
    if tag is None or not _is_name(tag):
        return "object"
    kind = data.get("kind")
    return f"type:{tag}:{kind}" if isinstance(kind, str) else f"type:{tag}"
