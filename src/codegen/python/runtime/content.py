def plain_text(content: Content | str | Iterable[Content | str] | None) -> str:
    """The text of content, without its formatting. A string is its own text, and `None` has none.

    Footnotes and hidden content are left out. Numbers, references and contexts are read from
    `resolved`. Raises `TypeError` for anything else, such as a length or a dictionary.
    """
    is_many = isinstance(content, (list, tuple, Iterator))
    parts = [_to_json(part) for part in (typing.cast(Any, content) if is_many else [content])]
    for part in parts:
        is_element = isinstance(part, dict) and isinstance(part.get("func"), str)
        if not (
            part is None or isinstance(part, str) or is_element or isinstance(content, Unknown)
        ):
            raise TypeError(f"expected content or a string, found {_described(part)}")
    return _TextWriter().read(parts)


def walk(data: object) -> Iterator[Content]:
    """Every element in `data`, parents first and in order.

    It enters every field, and lists, dictionaries, an `Unknown` and models of your own.
    """
    pending = [data]
    while pending:
        node = pending.pop()
        parts: Iterable[Any] = ()
        if isinstance(node, Unknown):
            members = _unwrapped(node.json)
            if isinstance(members.get("func"), str):
                yield node
            parts = _data_type().read_entries(members, False).values()
        elif isinstance(node, (list, tuple, dict)):
            parts = node.values() if isinstance(node, dict) else node
        elif isinstance(node, Model) and "func" in _tags(type(node)):
            yield typing.cast("Content", node)
            parts = _members(node).values()
        elif isinstance(node, DictionaryModel):
            parts = _members(node).values()
        elif isinstance(node, pydantic.BaseModel) and not isinstance(node, Model):
            parts = (member for _, member in node)
        elif dataclasses.is_dataclass(node):
            parts = (getattr(node, field.name) for field in dataclasses.fields(node))
        pending += reversed(
            [part for part in parts if not isinstance(part, (str, int, type(None)))]
        )


def _check_content(data: Any) -> None:
    _type_of(globals()["Content"]).read(data, True)
