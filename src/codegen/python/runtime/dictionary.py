class _Mirrored(dict[str, "Data"]):
    """A `dict` that makes each change to its twin too."""

    _twin: _Mirrored | None = None

    def __setitem__(self, key: str, entry: Data) -> None:
        super().__setitem__(key, entry)
        if self._twin is not None:
            dict.__setitem__(self._twin, key, entry)

    def __delitem__(self, key: str) -> None:
        super().__delitem__(key)
        if self._twin is not None:
            dict.__delitem__(self._twin, key)

    def __getstate__(self) -> dict[str, Any]:
        return {name: member for name, member in vars(self).items() if name != "_twin"}

    if not TYPE_CHECKING:
        # The methods of `dict` do not go through the two above.
        clear, popitem = MutableMapping.clear, MutableMapping.popitem
        setdefault, update = MutableMapping.setdefault, MutableMapping.update

        def pop(self, key, *default):
            entry = super().pop(key, *default)
            if self._twin is not None:
                dict.pop(self._twin, key, None)
            return entry

        def __ior__(self, entries):
            self.update(entries)
            return self


class Dictionary(_Mirrored):
    """A dictionary with any keys, in their order. It is a `dict`."""

    plain: bool = False
    """Whether it has no wrapper, as after `--plain-dictionaries`."""

    def __init__(self, entries: Mapping[str, Any], *, plain: bool = False) -> None:
        super().__init__(_data_type().read_entries(entries, False))
        self.plain = plain

    @property
    def entries(self) -> dict[str, Data]:
        """The same entries, as a `dict` that is no `Dictionary`. A change to one is made to both."""
        if self._twin is None:
            self._twin = _Mirrored(self)
            self._twin._twin = self
        return self._twin

    @entries.setter
    def entries(self, entries: Mapping[str, Data]) -> None:
        kept = dict(entries)
        self.clear()
        self.update(kept)

    def __repr__(self) -> str:
        return f"Dictionary({super().__repr__()}{', plain=True' * self.plain})"

    @classmethod
    def __get_pydantic_core_schema__(cls, source: Any, handler: Any) -> core_schema.CoreSchema:
        return _core_schema(cls)

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: Any, handler: Any) -> dict[str, Any]:
        return {"type": "object"}

    @classmethod
    def model_validate(cls, data: Any) -> Dictionary:
        return typing.cast(Dictionary, _adapter(cls).validate_python(data))

    @classmethod
    def model_validate_json(cls, text: str | bytes) -> Dictionary:
        return cls.model_validate(json.loads(text))

    def model_dump(self, **options: Any) -> dict[str, Any]:
        return dict(_adapter(Dictionary).dump_python(self, **options))

    def model_dump_json(self, **options: Any) -> str:
        return _adapter(Dictionary).dump_json(self, **options).decode()
