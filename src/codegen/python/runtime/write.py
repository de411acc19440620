def _members(model: Model) -> dict[str, Any]:
    """The members that are present, by their keys, in the order in which they were loaded."""
    fields = model.__dict__
    members: dict[str, Any] = dict(_tags(type(model)))
    for key, name in _names(type(model)).items():
        if fields[name] is not None or (name in model._nullable and name in model.model_fields_set):
            members[key] = fields[name]
    members.update(fields[model._rest] if model._rest else model.model_extra or {})
    if "_order" in fields:
        return {key: members[key] for key in fields["_order"] if key in members} | members
    return members


def _write(model: Model) -> dict[str, Any]:
    members, names = _members(model), _names(type(model))
    for key, member in members.items():
        members[key] = _number(member) if names.get(key) in model._numbers else _to_json(member)
    is_wrapped = isinstance(model, DictionaryModel) and not model.plain
    return {"type": "dictionary", "entries": members} if is_wrapped else members


def _number(number: Any) -> Any:
    if isinstance(number, tuple):
        return [_number(part) for part in number]
    if not math.isfinite(number):
        return json.dumps(number)
    is_whole = number == int(number) and abs(number) < 1e21 and repr(number) != "-0.0"
    return int(decimal.Decimal(repr(number))) if is_whole else number


def _to_json(data: Any) -> Any:
    if data is None or isinstance(data, (str, int)):
        return data
    if isinstance(data, (list, tuple)):
        return list(map(_to_json, data))
    if isinstance(data, dict):
        entries = dict(zip(data, map(_to_json, data.values()), strict=True))
        is_wrapped = isinstance(data, Dictionary) and not data.plain
        return {"type": "dictionary", "entries": entries} if is_wrapped else entries
    if isinstance(data, float):
        return data if math.isfinite(data) else {"type": "float", "value": json.dumps(data)}
    if isinstance(data, Model):
        return _write(data)
    if isinstance(data, Unknown):
        return data.json
    cls: Any = type(data)
    adapter = _adapter(cls)
    return _to_json(adapter.dump_python(data, mode="json", by_alias=True, exclude=_untouched(data)))


def _untouched(data: Any) -> Any:
    """The fields of the user's own models that were never set and still hold their defaults."""
    if isinstance(data, (Model, Dictionary)):
        return None
    if isinstance(data, pydantic.RootModel):
        return _untouched(data.root)
    parts: dict[Any, Any] = {}
    if isinstance(data, pydantic.BaseModel):
        for name, field in type(data).model_fields.items():
            member = getattr(data, name)
            is_default = name not in data.model_fields_set and _is_default(member, field)
            parts[name] = is_default or _untouched(member)
    elif isinstance(data, (list, tuple, dict)):
        items = data.items() if isinstance(data, dict) else enumerate(data)
        parts = {step: _untouched(item) for step, item in items}
    return {step: part for step, part in parts.items() if part} or None


def _is_default(member: Any, field: Any) -> bool:
    try:
        return bool(member == field.get_default(call_default_factory=True))
    except ValueError:  # The factory needs the other fields.
        return False


def _filtered(data: Any, include: Any, exclude: Any, info: pydantic.SerializationInfo) -> Any:
    """Applies `include`, `exclude` and `exclude_none` of `model_dump` to JSON."""
    if not isinstance(data, (list, dict)) or (
        include is None and not exclude and not info.exclude_none
    ):
        return data
    if isinstance(data, dict) and _is_wrapper(data):
        return data | {"entries": _filtered(data["entries"], include, exclude, info)}

    def rule(rules: Any, step: Any) -> Any:
        names = (name for name in rules if name in (step, "__all__") or _key_of(str(name)) == step)
        found = next((rules[name] if isinstance(rules, dict) else True for name in names), None)
        return True if found is Ellipsis else found

    kept = {}
    for step, part in data.items() if isinstance(data, dict) else enumerate(data):
        inside, outside = include is None or rule(include, step), rule(exclude or (), step)
        is_none = part is None and isinstance(data, dict)
        if inside and outside is not True and not (info.exclude_none and is_none):
            kept[step] = _filtered(part, None if inside is True else inside, outside, info)
    return kept if isinstance(data, dict) else list(kept.values())
