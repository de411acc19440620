@typing.overload
def load(text: str | bytes) -> Data: ...
@typing.overload
def load(text: str | bytes, into: type[_T]) -> _T: ...
@typing.overload
def load(text: str | bytes, into: object) -> Any: ...
def load(text: str | bytes, into: Any = None) -> Any:
    """Reads the JSON of `typst query`, or tagged JSON, as a type such as `list[Post]`.

    A wrong shape raises `pydantic.ValidationError`. Without a type, the result is `Data`, in which
    an object that fits no class becomes `Unknown`.
    """
    if not isinstance(text, str):
        text = text.decode(json.detect_encoding(text))
    # What is loaded has no cycles, and looking for them would take two thirds of the time.
    was_collecting = gc.isenabled()
    gc.disable()
    try:
        return _load(text, into)
    finally:
        if was_collecting:
            gc.enable()


def _load(text: str, into: Any) -> Any:
    data = json.loads(re.sub(_SECOND_FUNC, r'\1"callback"', text))
    if into is None:
        return _data_type().read(data, False)
    adapter = _adapter(into)
    try:
        data = _adapt(data, _wanted(into))
    except _Misfit as misfit:
        raise misfit.for_pydantic(adapter.validator.title) from None
    return adapter.validate_python(data, context=_TYPED_LOAD)


def dump(data: Any, *, indent: int | None = None) -> str:
    """Writes tagged JSON. `data` can hold pydantic models and dataclasses of your own."""
    separators = (",", ":") if indent is None else None
    return json.dumps(_to_json(data), ensure_ascii=False, indent=indent, separators=separators)


def _read_text(data: Any) -> str:
    try:
        return _text_of(data)
    except _Misfit as misfit:
        raise misfit.for_pydantic("Text") from None


Text: TypeAlias = Annotated[str, pydantic.BeforeValidator(_read_text)]
"""A field that takes a string or content, and holds its text as a `str`."""

# The context of validation that tells the classes that `load` was given a type.
_TYPED_LOAD = {"typst": "typed load"}


@lru_cache(maxsize=256)
def _adapter(hint: Any) -> pydantic.TypeAdapter[Any]:
    return pydantic.TypeAdapter(hint)
