def _check_content(part: Any) -> None:
    """Refuses what cannot be content, in the fields that show."""
    if isinstance(part, list):
        parts: Iterable[tuple[Any, Any]] = enumerate(part)
    elif element := _as_element(part):
        keys = (key for row in _rows().get(element.func, []) for key in row[4].split())
        parts = [(key, element.data.get(key)) for key in keys]
    elif isinstance(part, (int, float)) or (
        isinstance(part, dict) and _tag_of(part) not in _VALUE_TAGS
    ):
        raise _Misfit("content", part)
    else:
        return
    for step, inner in parts:
        try:
            _check_content(inner)
        except _Misfit as misfit:
            misfit.at(step)
            raise
