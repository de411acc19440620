@dataclasses.dataclass
class Unknown:
    """An object that fits no class, such as a newer element. It is written back as it was."""

    json: dict[str, Any]
    reason: str = dataclasses.field(default="", compare=False)
    """Why it fits none."""


_NON_FINITE = ("Infinity", "-Infinity", "NaN")

Number: TypeAlias = Annotated[
    float,
    pydantic.Strict(),
    pydantic.BeforeValidator(lambda data: float(data) if data in _NON_FINITE else data),
]
"""A member of a value. JSON holds it as a string if it is not finite."""

Unread: TypeAlias = Annotated[str, "unread"]
"""A value that is still the string of a plain export, since only `typst-repr upgrade` reads it."""


class _Arguments(dict[str, Any]):
    """The arguments of a constructor, as opposed to an object from JSON."""


def _key_of(name: str) -> str:
    return name.rstrip("_").replace("_", "-")


class Model(pydantic.BaseModel):
    """The base of every class. It validates from JSON, and serializes to tagged JSON.

    A field that is absent is `None`. Where JSON can also have `null`, `model_fields_set` tells
    the two apart.
    """

    model_config = pydantic.ConfigDict(
        extra="forbid", defer_build=True, alias_generator=_key_of, populate_by_name=True
    )

    # The fields that can be null, and those that hold a `Number`.
    _nullable: ClassVar[tuple[str, ...]] = ()
    _numbers: ClassVar[tuple[str, ...]] = ()
    # Sets of keys that are present or absent together. At least one set is present.
    _groups: ClassVar[tuple[tuple[str, ...], ...]] = ()
    # The field that takes every other key.
    _rest: ClassVar[str | None] = None

    if not TYPE_CHECKING:

        def __init__(self, /, **fields):
            self.__pydantic_validator__.validate_python(_Arguments(fields), self_instance=self)

        # Without this mark, pydantic would send data through `__init__` too.
        __init__.__pydantic_base_init__ = True

    @pydantic.model_validator(mode="wrap")
    @classmethod
    def _validate(cls, data: Any, construct: Any, info: pydantic.ValidationInfo) -> Any:
        try:
            if isinstance(data, _Arguments):
                for name in data.keys() - cls.model_fields.keys():
                    raise _Misfit("a field of this class", name)
                return _checked(construct(data))
            model = _type_of(cls).read_field(data, info)
            # In a union, pydantic prefers a result that it did not construct. So a `Length` is
            # widened only if no other member takes it. A class of yours has its own validators.
            tag = _tags(cls).get("type")
            is_widened = tag is not None and isinstance(data, dict) and data.get("type") != tag
            if model is not data and (cls.__module__ != __name__ or is_widened):
                return construct({name: getattr(model, name) for name in model.model_fields_set})
            return model
        except _Misfit as misfit:
            raise misfit.for_pydantic(cls.__name__) from None

    @pydantic.model_serializer
    def _serialize(self, info: pydantic.SerializationInfo) -> dict[str, Any]:
        members: dict[str, Any] = _filtered(_write(self), info.include, info.exclude, info)
        return members

    def _check(self) -> None:
        """Refuses fields that do not go together."""

    def __repr_args__(self) -> Iterator[tuple[str, Any]]:
        return ((name, value) for name, value in self if name in self.model_fields_set)


class OpenModel(Model):
    """The base of every element. A field that this file does not know is in `model_extra`."""

    model_config = pydantic.ConfigDict(extra="allow")


class DictionaryModel(Model):
    """The base of the dictionaries that the fields of elements hold."""

    plain: SkipJsonSchema[bool] = False
    """Whether it has no wrapper, as after `--plain-dictionaries`."""


@cache
def _tags(cls: type[Model]) -> dict[str, str]:
    """The members that tell a class. Each has its tag as the default."""
    fields = cls.model_fields
    defaults = {name: fields[name].default for name in ("type", "kind", "func") if name in fields}
    return {name: default for name, default in defaults.items() if isinstance(default, str)}


@cache
def _names(cls: type[Model]) -> dict[str, str]:
    """The name of the field for each other key of the JSON."""
    names = [name for name in cls.model_fields if name not in (*_tags(cls), cls._rest, "plain")]
    return {_key_of(name): name for name in names}


def _check_groups(cls: type[Model], keys: Collection[str]) -> None:
    groups = [[key in keys for key in group] for group in cls._groups]
    if groups and (not any(map(all, groups)) or any(any(g) != all(g) for g in groups)):
        raise _Misfit(f"all the members of one or more of {cls._groups}")


def _checked(model: Model) -> Model:
    _check_groups(type(model), [name for name, member in model if member is not None])
    model._check()
    return model
