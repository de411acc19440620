class _Wanted:
    """What the types of the user's own, at one place, want JSON to look like."""

    def __init__(self, hints: Iterable[Any]) -> None:
        self.classes: set[type] = set()
        self.records: list[type] = []
        # The annotations of an array's items, and of a mapping's entries.
        self.item_hints: list[Any] = []
        self.entry_hints: list[Any] = []
        self.takes_ours = False
        for hint in hints:
            self._add(hint)

    def _add(self, hint: Any) -> None:
        cls, arguments = typing.get_origin(hint) or hint, typing.get_args(hint)
        if hasattr(hint, "__value__") or hasattr(hint, "__supertype__"):
            self._add(getattr(hint, "__value__", None) or hint.__supertype__)
        elif cls in (typing.Union, types.UnionType, Annotated):
            for member in arguments[:1] if cls is Annotated else arguments:
                self._add(member)
        elif cls is Literal or hint is Ellipsis:
            return
        elif not isinstance(cls, type) or cls in (Any, object):
            self.item_hints.append(Any)
            self.entry_hints.append(Any)
        elif isinstance(cls, _Union) or issubclass(cls, (Model, Dictionary)):
            self.takes_ours = True
        elif issubclass(cls, pydantic.RootModel):
            self._add(cls.model_fields["root"].annotation)
        elif issubclass(cls, pydantic.BaseModel) or _is_record(cls):
            self.records.append(cls)
        elif issubclass(cls, Mapping):
            self.entry_hints += arguments[1:] or [Any]
        elif issubclass(cls, Iterable) and not issubclass(cls, (str, bytes)):
            self.item_hints += arguments or [Any]
        else:
            self.classes.add(cls)

    @cached_property
    def items(self) -> _Wanted:
        return _Wanted(self.item_hints)

    @cached_property
    def entries(self) -> _Wanted:
        return _Wanted(self.entry_hints or [Any])

    @cached_property
    def fields(self) -> dict[str, _Wanted]:
        hints: dict[str, list[Any]] = {}
        for record in self.records:
            for key, hint in _keys_of(record):
                hints.setdefault(key, []).append(hint)
        return {key: _Wanted(options) for key, options in hints.items()}

    @cached_property
    def takes_any_object(self) -> bool:
        decorators = (getattr(record, "__pydantic_decorators__", None) for record in self.records)
        modes = (
            one.info.mode for some in decorators if some for one in some.model_validators.values()
        )
        return bool(self.entry_hints) or any(mode != "after" for mode in modes)


@lru_cache(maxsize=256)
def _wanted(hint: Any) -> _Wanted:
    return _Wanted([hint])


def _is_record(cls: type) -> bool:
    """Whether it is a dataclass or a `TypedDict`."""
    return dataclasses.is_dataclass(cls) or hasattr(cls, "__total__")


def _keys_of(record: Any) -> Iterator[tuple[str, Any]]:
    """The keys that pydantic looks for, each with its annotation."""
    fields = getattr(record, "__pydantic_fields__", None) or getattr(record, "model_fields", None)
    if fields is None:
        try:
            yield from typing.get_type_hints(record).items()
        except NameError:
            yield from ((key, Any) for key in record.__annotations__)
        return
    for name, field in fields.items():
        yield name, field.annotation
        alias = field.validation_alias
        for choice in getattr(alias, "choices", [alias] if alias else []):
            yield (choice, field.annotation) if isinstance(choice, str) else (choice.path[0], Any)


# What a field of one of Python's own types holds of a datetime or a duration.
_NATIVE_TIMES = {
    datetime.datetime: "to_datetime",
    datetime.date: "to_date",
    datetime.time: "to_time",
    datetime.timedelta: "to_timedelta",
}


def _native_time(data: Any, wanted: _Wanted) -> Any:
    value = _read_old_string(data) if isinstance(data, str) else data
    if isinstance(value, dict) and value.get("type") in ("datetime", "duration"):
        model = _type_of(globals()["Value"]).read(value, True)
        for cls, method in _NATIVE_TIMES.items():
            try:
                time = getattr(model, method)() if cls in wanted.classes else None
            except (AttributeError, ValueError, OverflowError):
                continue
            if time is not None:
                return time
    return data


def _adapt(data: Any, wanted: _Wanted) -> Any:
    """JSON as the user's own types need it: without wrappers, and with the keys of their fields.

    Left as it was, a wrapped dictionary would give each field of a class its default.
    """
    if not wanted.classes.isdisjoint(_NATIVE_TIMES):
        data = _native_time(data, wanted)
    if isinstance(data, list) and wanted.item_hints:
        return list(_adapt_all(enumerate(data), lambda _: wanted.items).values())
    if not isinstance(data, dict):
        return data
    if _is_float(data):
        return float(data["value"])
    tag = _tag_of(data)
    is_typsts = tag[:5] == "func:" or tag in _VALUE_TAGS
    if is_typsts and wanted.takes_ours:
        return data
    if not wanted.records and not wanted.entry_hints:
        return (
            _as_printed(data) or data if str in wanted.classes and not wanted.takes_ours else data
        )
    fields, entries = wanted.fields, _unwrapped(data)
    if fields:
        renamed = {
            key: key.replace("-", "_") for key in entries if "-" in key and key not in fields
        }
        renamed = {
            key: name for key, name in renamed.items() if name in fields and name not in entries
        }
        entries = {renamed.get(key, key): entry for key, entry in entries.items()}
    if is_typsts and not wanted.takes_any_object and fields.keys().isdisjoint(entries):
        if str in wanted.classes:
            return _as_printed(data) or data
        hint = "to load its `value`, query with `--field value`" if tag == "func:metadata" else ""
        raise _Misfit(" or ".join(record.__name__ for record in wanted.records), data, hint)
    return _adapt_all(entries.items(), lambda key: fields.get(key) or wanted.entries)


def _adapt_all(
    parts: Iterable[tuple[Any, Any]], wanted: Callable[[Any], _Wanted]
) -> dict[Any, Any]:
    result = {}
    for step, part in parts:
        try:
            result[step] = _adapt(part, wanted(step))
        except _Misfit as misfit:
            misfit.at(step)
            raise
    return result
