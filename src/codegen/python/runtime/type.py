class _Union(type):
    """A union at run time. It works with `isinstance`, and as the type of a pydantic field."""

    def __new__(mcs, name: str, union: Any, unknown: str | None = None) -> _Union:
        return super().__new__(mcs, name, (), {})

    def __init__(cls, name: str, union: Any, unknown: str | None = None) -> None:
        cls._unknown = unknown
        cls._members = typing.get_args(union) or (union,)
        cls._classes = tuple(typing.get_origin(member) or member for member in cls._members)

    def __instancecheck__(cls, instance: Any) -> bool:
        return isinstance(instance, cls._classes)

    def __get_pydantic_core_schema__(cls, source: Any, handler: Any) -> core_schema.CoreSchema:
        return _core_schema(cls)

    def __get_pydantic_json_schema__(cls, schema: Any, handler: Any) -> dict[str, Any]:
        return {}


def _core_schema(cls: type) -> core_schema.CoreSchema:
    def read(data: Any, info: pydantic.ValidationInfo) -> Any:
        try:
            return _type_of(cls).read_field(data, info)
        except _Misfit as misfit:
            raise misfit.for_pydantic(cls.__name__) from None

    def write(data: Any, info: pydantic.SerializationInfo) -> Any:
        return _filtered(_to_json(data), info.include, info.exclude, info)

    serializer = core_schema.plain_serializer_function_ser_schema(write, info_arg=True)
    return core_schema.with_info_plain_validator_function(read, serialization=serializer)


class _Type:
    """What an annotation takes. It sorts the members of a union by what JSON tells them apart by."""

    def __init__(self, hint: Any, takes_null: bool = True) -> None:
        self.names: list[str] = []
        # The Python types that are taken as they are, and the limits of those that are not.
        self.natives: set[type] = set()
        self.limits: dict[str, Any] = {}
        self.words: tuple[str, ...] = ()
        self.classes: dict[str, Any] = {}
        # The classes that a `func` or a `type` tells by itself.
        self.elements: dict[str, type[Model]] = {}
        self.values: dict[str, type[Model]] = {}
        # The annotation of an array's items, and of a map's entries.
        self.inner: dict[type, Any] = {}
        self.unknown: str | None = None
        self.is_number = self.keeps_unread = False
        self._add(hint, takes_null)

    def _add(self, hint: Any, takes_null: bool) -> None:
        origin, arguments = typing.get_origin(hint), typing.get_args(hint)
        if hint is Unread:
            self.keeps_unread = True
        elif hint is Number:
            self.is_number = True
            self._add(float, takes_null)
        elif origin in (typing.Union, types.UnionType):
            for member in arguments:
                self._add(member, takes_null)
        elif origin is Annotated:
            self._add(arguments[0], takes_null)
            for limit in (one for mark in arguments[1:] for one in getattr(mark, "metadata", ())):
                self.natives.discard(arguments[0])
                known = ("ge", "le", "min_length", "pattern")
                self.limits |= {
                    name: getattr(limit, name) for name in known if hasattr(limit, name)
                }
        elif origin is Literal:
            self.words += arguments
            self.names += map(json.dumps, arguments) if len(arguments) < 7 else ["a keyword"]
        elif origin in (list, tuple, dict):
            self.inner[origin] = arguments[-1]
            self.names.append({list: "an array", tuple: "two items", dict: "an object"}[origin])
        elif isinstance(hint, _Union):
            names = [*self.names, hint.__name__]
            self.unknown = self.unknown or hint._unknown
            for member in hint._members:
                self._add(member, True)
            self.names = names
        elif hint is not type(None) or takes_null:
            self._add_class(hint)

    def _add_class(self, cls: type) -> None:
        self.natives.add(cls)
        self.names.append("null" if cls is type(None) else cls.__name__)
        if issubclass(cls, (Dictionary, DictionaryModel)):
            self.classes |= {"type:dictionary": cls, "object": cls}
        elif issubclass(cls, Model):
            tags = _tags(cls)
            self.classes["func" if "func" in _names(cls) else _tag_of(tags)] = cls
            if "func" in tags:
                self.elements[tags["func"]] = cls
            elif list(tags) == ["type"]:
                self.values[tags["type"]] = cls

    @cached_property
    def items(self) -> _Type:
        hint = next(self.inner[kind] for kind in (list, tuple, dict) if kind in self.inner)
        return _type_of(globals()[hint]) if isinstance(hint, str) else _Type(hint)

    def misfit(self, data: Any, hint: str = "") -> _Misfit:
        return _Misfit(" or ".join(self.names), data, hint)

    def read_field(self, data: Any, info: pydantic.ValidationInfo) -> Any:
        """Reads a field of the user's own. Only the typed load takes its old string."""
        is_typed = info.context == _TYPED_LOAD
        if isinstance(data, str) and str not in self.natives and not is_typed:
            raise self.misfit(
                data, "only `load(text, YourType)` reads the strings of a plain export"
            )
        if is_typed and type(data) is dict:
            tag = _tag_of(data)
            if tag == "type:dictionary" and tag not in self.classes:
                raise self.misfit(data)
            # An upgrade guesses the plainest reading of a string, such as a length for a stroke.
            if "type:stroke" in self.classes and tag not in self.classes and tag[:5] == "type:":
                data = {"type": "stroke", "thickness" if tag == "type:length" else "paint": data}
        return self.read(data, is_typed)

    def read(self, data: Any, is_typed: bool) -> Any:
        if type(data) in self.natives:
            return data
        if type(data) is not dict:
            return self._read_other(data, is_typed)
        is_element = "func" in data
        name = data["func"] if is_element else data.get("type")
        cls = (
            (self.elements if is_element else self.values).get(name) if type(name) is str else None
        )
        try:
            if cls is None:
                if dict in self.inner:
                    return self.items.read_entries(data, is_typed)
                if float in self.natives and not self.is_number and _is_float(data):
                    return float(data["value"])
                cls, data = self._choose(data)
            if cls is Dictionary:
                dictionary = Dictionary.__new__(Dictionary)
                dictionary.plain = not _is_wrapper(data)
                dict.update(dictionary, _data_type().read_entries(_unwrapped(data), False))
                return dictionary
            return _build(cls, data, is_typed and self.unknown != "object")
        except _Misfit as misfit:
            # The typed load forgives only an element that is newer than this file.
            is_element = isinstance(_unwrapped(data).get("func"), str) and not (is_typed and cls)
            if self.unknown == "object" or (self.unknown == "element" and is_element):
                return Unknown(data, str(misfit))
            raise

    def _choose(self, data: dict[str, Any]) -> tuple[Any, dict[str, Any]]:
        tag = _tag_of(data)
        cls = self.classes.get(tag) or self.classes.get(tag.partition(":")[0])
        if cls is None and tag in ("type:length", "type:ratio") and "type:relative" in self.classes:
            narrow = _type_of(Length if tag == "type:length" else Ratio).read(data, True)
            return Relative, {"type": "", "percent": 0, "pt": 0, "em": 0} | _write(narrow)
        # Where nothing but a dictionary can stand, its keys can be `type` and `func`.
        if cls is None and set(self.classes) == {"type:dictionary", "object"}:
            cls = self.classes["object"]
        if cls is None and self.unknown and (self.unknown == "object" or tag[:5] == "func:"):
            raise _Misfit("an element or a type that this file knows", data)
        if cls is None:
            raise self.misfit(data)
        return cls, data

    def read_entries(self, entries: Mapping[str, Any], is_typed: bool) -> dict[str, Any]:
        result = {}
        for key, entry in entries.items():
            try:
                result[key] = entry if type(entry) in self.natives else self.read(entry, is_typed)
            except _Misfit as misfit:
                misfit.at(key)
                raise
        return result

    def _read_other(self, data: Any, is_typed: bool) -> Any:
        limits = self.limits
        if isinstance(data, (list, tuple)) and (list in self.inner or tuple in self.inner):
            if len(data) < limits.get("min_length", 0):
                raise _Misfit(f"{limits['min_length']} or more items")
            if tuple in self.inner and len(data) != 2:
                raise self.misfit(data)
            items, read = [], self.items.read
            for index, item in enumerate(data):
                try:
                    items.append(read(item, is_typed))
                except _Misfit as misfit:
                    misfit.at(index)
                    raise
            return tuple(items) if tuple in self.inner else items
        if isinstance(data, str) and str not in self.natives:
            return self._read_string(data)
        if type(data) is int and "ge" in limits:
            if not limits["ge"] <= data <= limits["le"]:
                raise _Misfit(f"{limits['ge']} to {limits['le']}", data)
            return data
        if type(data) is int and self.is_number and data.bit_length() < 1024:
            return float(data)
        # Python's own objects: an instance of a subclass, or a `dict` of another class.
        if not isinstance(data, bool) and isinstance(data, tuple(self.natives)):
            return data
        if isinstance(data, dict):
            return self.read(dict(data), is_typed)
        raise self.misfit(data)

    def _read_string(self, text: str) -> Any:
        if text in self.words:
            return text
        if "pattern" in self.limits:
            if re.search(self.limits["pattern"].replace("$", r"\Z"), text):
                return text
            raise _Misfit(f"a match of {self.limits['pattern']}", text)
        if self.is_number and text in _NON_FINITE:
            return float(text)
        value = _read_old_string(text, "type:module" in self.classes) if self.classes else None
        if value is not None:
            try:
                return self.read(value, True)
            except _Misfit:
                pass
        if self.keeps_unread:
            return text
        if not self.classes.keys().isdisjoint(_UNREAD_TAGS):
            raise self.misfit(
                text, "to read this string, pass the export through `typst-repr upgrade`"
            )
        raise self.misfit(text)


@cache
def _type_of(cls: type) -> _Type:
    return _Type(cls)


def _data_type() -> _Type:
    return _type_of(globals()["Data"])
