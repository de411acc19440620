class _Anything(_Type):
    """A field that a class of the user's own adds. pydantic validates it afterwards."""

    def read(self, data: Any, is_typed: bool) -> Any:
        return data


@cache
def _field_type(cls: type[Model], name: str) -> _Type:
    owner = next(base for base in cls.__mro__ if name in inspect.get_annotations(base))
    if owner.__module__ != __name__:
        return _Anything(object)
    return _Type(_annotations(owner)[name], takes_null=name in cls._nullable)


@cache
def _annotations(cls: type) -> dict[str, Any]:
    return inspect.get_annotations(cls, eval_str=True)


class _Layout:
    """What follows from an object's keys alone, and so is worked out once for each list of keys."""

    def __init__(self, cls: type[Model], keys: tuple[str, ...]) -> None:
        tags, names, fields = _tags(cls), _names(cls), cls.model_fields
        self.members = [
            (key, names[key], _field_type(cls, names[key])) for key in keys if key in names
        ]
        self.others = [key for key in keys if key not in names and key not in tags]
        self.is_open = issubclass(cls, OpenModel)
        self.rest = cls._rest
        self.has_private = cls.__pydantic_post_init__ is not None
        self.is_dictionary = issubclass(cls, DictionaryModel)
        self.given = {name for _, name, _ in self.members} | ({cls._rest} if cls._rest else set())
        self.defaults = {name: field.default for name, field in fields.items()}
        if list(keys) != [key for key in (*tags, *names, *self.others) if key in keys]:
            self.defaults["_order"] = keys
        for key, name in names.items():
            if key not in keys and fields[name].is_required():
                raise _Misfit(f"a member `{key}`")
        if self.others and not self.is_open and not cls._rest:
            raise _Misfit(f"no member `{self.others[0]}`")
        _check_groups(cls, keys)


_layout: Callable[..., _Layout] = lru_cache(maxsize=4096)(_Layout)

# The slots of a model are set directly, which takes half the time of `object.__setattr__`.
_set_fields, _set_given, _set_extra, _set_private = (
    vars(pydantic.BaseModel)[slot].__set__
    for slot in (
        "__dict__",
        "__pydantic_fields_set__",
        "__pydantic_extra__",
        "__pydantic_private__",
    )
)


def _build(cls: type[Model], data: dict[str, Any], is_typed: bool) -> Model:
    """Makes an instance as `model_construct` does, since its members are checked here."""
    is_plain = "entries" not in data or not (issubclass(cls, DictionaryModel) and _is_wrapper(data))
    if not is_plain:
        data = data["entries"]
    layout = _layout(cls, tuple(data))
    fields, given = layout.defaults.copy(), layout.given.copy()
    for key, name, member_type in layout.members:
        member = data[key]
        if type(member) not in member_type.natives:
            try:
                member = member_type.read(member, is_typed)
            except _Misfit as misfit:
                misfit.at(key)
                raise
        fields[name] = member
    extra: dict[str, Any] | None = {} if layout.is_open else None
    if layout.rest:
        others = {key: data[key] for key in layout.others}
        fields[layout.rest] = _field_type(cls, layout.rest).read(others, is_typed)
    elif layout.others:
        extra = _data_type().read_entries({key: data[key] for key in layout.others}, False)
        given.update(extra)
    if layout.is_dictionary and is_plain:
        fields["plain"] = True
        given.add("plain")
    model = object.__new__(cls)
    _set_fields(model, fields)
    _set_given(model, given)
    _set_extra(model, extra)
    _set_private(model, {} if layout.has_private else None)
    if not layout.is_open:
        model._check()
    return model
