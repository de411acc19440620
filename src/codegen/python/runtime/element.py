class _Element:
    """An element as JSON holds it, with its row of the table and the set rules in force for it."""

    def __init__(self, data: dict[str, Any], settings: dict[str, Any]) -> None:
        self.data = data
        self.func: str = data["func"]
        resolved = data.get("resolved")
        self.resolved: dict[str, Any] = resolved if isinstance(resolved, dict) else {}
        own = self.resolved.get("set")
        self.settings = settings | own if isinstance(own, dict) else settings
        # Of the elements that share a name, it is the first that has all of these fields.
        rows = _rows().get(self.func, [])
        keys = [key for key in data if any(key in row[5].split() for row in rows)]
        fitting = (row for row in rows if all(key in row[5].split() for key in keys))
        _, self.name, self.reading, is_block, shown, _ = next(fitting, _UNKNOWN_ROW)
        self.shown = [data.get(key) for key in shown.split()]
        self.is_block = is_block or self["block"] is True
        if self.reading == "html":
            self.is_block = self.tag in _BLOCK_TAGS

    def __getitem__(self, key: str) -> Any:
        return self.data[key] if key in self.data else self.settings.get(f"{self.name}.{key}")

    def first(self, *keys: str) -> Any:
        return next((self[key] for key in keys if self[key] is not None), None)

    def told(self, key: str) -> str | None:
        text = self.resolved.get(key)
        return text if isinstance(text, str) else None

    @property
    def tag(self) -> str:
        return str(self["tag"]).lower()


_UNKNOWN_ROW = ("", "", "unknown", False, "", "")


@cache
def _rows() -> dict[str, list[tuple[str, str, str, bool, str, str]]]:
    rows: dict[str, list[tuple[str, str, str, bool, str, str]]] = {}
    for row in _ELEMENTS:
        rows.setdefault(row[0], []).append(row)
    return rows


def _as_element(part: Any, settings: dict[str, Any] | None = None) -> _Element | None:
    """An upgrade wraps an element that it does not know as a dictionary."""
    data = _unwrapped(part) if isinstance(part, dict) else {}
    return _Element(data, settings or {}) if isinstance(data.get("func"), str) else None


def _as_list(part: Any) -> list[Any]:
    return part if isinstance(part, list) else [] if part is None else [part]


def _core(part: Any) -> tuple[str, str]:
    """The name and the own text of the element inside any wrappers that only change its look."""
    element = _as_element(part)
    while element and element.func in _LOOKS:
        element = _as_element(element.shown[0])
    text = element["text"] if element else part
    return element.func if element else "", text if isinstance(text, str) else ""


def _is_positive(amount: Any) -> bool:
    value = _read_old_string(amount) if isinstance(amount, str) else amount
    if not isinstance(value, dict):
        return isinstance(amount, str)
    parts = (value.get(name) for name in _UNITS)
    return any(
        part == "Infinity" or (isinstance(part, (int, float)) and part > 0) for part in parts
    )


def _text_of(data: Any) -> str:
    """What a `Text` holds."""
    data = _to_json(data)
    if isinstance(data, str):
        return data
    if isinstance(data, dict) and isinstance(data.get("func"), str):
        _check_content(data)
        return _TextWriter().read(data)
    printed = _as_printed(data) if isinstance(data, dict) else None
    if printed is None:
        raise _Misfit("a string or content", data)
    return printed
