// The parts of the Python file that are written by hand.

export const prelude = `\
from __future__ import annotations

import datetime
import decimal
import json
import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING, Annotated, Any, ClassVar, Literal, TypeAlias, get_args, get_origin

import pydantic
from pydantic import Field, StrictBool, StrictInt
from pydantic_core import core_schema


def load(text: str | bytes) -> Data:
    """Reads tagged JSON. An object that fits no class becomes \`Unknown\`."""
    data: Data = _adapter().validate_python(json.loads(text))
    return data


def dump(data: Any, *, indent: int | None = None) -> str:
    """Writes tagged JSON. \`data\` can hold pydantic models of your own."""
    separators = (",", ":") if indent is None else None
    return json.dumps(_to_json(data), ensure_ascii=False, indent=indent, separators=separators)


@dataclass
class Unknown:
    """An object that fits no class, such as a newer element. It is written back as it was."""

    json: dict[str, Any]


_NON_FINITE = ("Infinity", "-Infinity", "NaN")

# A member of a value. JSON holds it as a string if it is not finite.
Number: TypeAlias = Annotated[
    float,
    pydantic.Strict(),
    pydantic.BeforeValidator(lambda data: float(data) if data in _NON_FINITE else data),
]


class _Arguments(dict[str, Any]):
    """The arguments of a constructor, as opposed to an object from JSON."""


class Model(pydantic.BaseModel):
    """The base of every class. It validates from tagged JSON, and serializes to it.

    A field that is absent is \`None\`. Where JSON can also have \`null\`, \`model_fields_set\` tells
    the two apart.
    """

    model_config = pydantic.ConfigDict(extra="forbid", defer_build=True)

    # The fields that can be null, and those that hold a \`Number\`.
    _nullable: ClassVar[tuple[str, ...]] = ()
    _numbers: ClassVar[tuple[str, ...]] = ()
    # Sets of keys that are present or absent together. At least one set is present.
    _groups: ClassVar[tuple[tuple[str, ...], ...]] = ()
    # The field that takes every other key.
    _rest: ClassVar[str | None] = None

    if not TYPE_CHECKING:

        def __init__(self, /, **fields):
            self.__pydantic_validator__.validate_python(_Arguments(fields), self_instance=self)

        # Without this mark, pydantic would send data through \`__init__\` too.
        __init__.__pydantic_base_init__ = True

    @pydantic.model_validator(mode="before")
    @classmethod
    def _read(cls, data: Any) -> Any:
        if isinstance(data, _Arguments) or not isinstance(data, dict):
            return data
        fields: dict[str, Any] = {}
        if issubclass(cls, DictionaryModel):
            if _is_wrapper(data):
                data = data["entries"]
            else:
                fields["plain"] = True
        tags, names = _tags(cls), _names(cls)
        for key, tag in tags.items():
            if data.get(key) != tag:
                raise ValueError(f"expected the {key} {tag!r}")
        others = {}
        for key, member in data.items():
            if key in names:
                if member is None and names[key] not in cls._nullable:
                    raise ValueError(f"expected {key!r} not to be null")
                fields[names[key]] = member
            elif key not in tags:
                others[key] = member
        if cls._rest:
            fields[cls._rest] = others
        elif others:
            raise ValueError(f"expected no member {next(iter(others))!r}")
        groups = [[key in data for key in group] for group in cls._groups]
        if groups and (not any(map(all, groups)) or any(any(g) != all(g) for g in groups)):
            raise ValueError(f"expected all the members of one or more of {cls._groups}")
        return fields

    @pydantic.model_serializer
    def _write(self) -> dict[str, Any]:
        members: dict[str, Any] = dict(_tags(type(self)))
        for key, name in _names(type(self)).items():
            member = getattr(self, name)
            if member is not None or (name in self._nullable and name in self.model_fields_set):
                members[key] = _number(member) if name in self._numbers else _to_json(member)
        if self._rest:
            members.update(_to_json(getattr(self, self._rest)))
        is_wrapped = isinstance(self, DictionaryModel) and not self.plain
        return {"type": "dictionary", "entries": members} if is_wrapped else members

    def __repr_args__(self) -> Iterator[tuple[str, Any]]:
        return ((name, value) for name, value in self if name in self.model_fields_set)


class DictionaryModel(Model):
    """The base of every dictionary."""

    plain: bool = False
    """Whether it has no wrapper, as after \`--plain-dictionaries\`."""
`;

/** By the name of their class. */
export const methods: Readonly<Record<string, string>> = {
  Datetime: `\
def to_date(self) -> datetime.date | None:
    """The date, if there is one. Raises \`ValueError\` for a year before 1."""
    if self.year is None or self.month is None or self.day is None:
        return None
    return datetime.date(self.year, self.month, self.day)

def to_time(self) -> datetime.time | None:
    """The time, if there is one."""
    if self.hour is None or self.minute is None or self.second is None:
        return None
    return datetime.time(self.hour, self.minute, self.second)

def to_datetime(self) -> datetime.datetime | None:
    """The date at its time, or else at midnight, if there is a date."""
    date = self.to_date()
    return date and datetime.datetime.combine(date, self.to_time() or datetime.time())`,
  Duration: `\
def to_timedelta(self) -> datetime.timedelta:
    """Raises \`OverflowError\` past 999,999,999 days."""
    return datetime.timedelta(
        weeks=self.weeks,
        days=self.days,
        hours=self.hours,
        minutes=self.minutes,
        seconds=self.seconds,
    )`,
};

export const support = `\
@cache
def _adapter() -> pydantic.TypeAdapter[Any]:
    return pydantic.TypeAdapter(Data)


@cache
def _tags(cls: type[Model]) -> dict[str, str]:
    """The members that tell a class. They are its only fields with a string as the default."""
    defaults = {name: field.default for name, field in cls.model_fields.items()}
    return {name: default for name, default in defaults.items() if isinstance(default, str)}


@cache
def _names(cls: type[Model]) -> dict[str, str]:
    """The name of the field for each other key of the JSON."""
    names = [name for name in cls.model_fields if name not in (*_tags(cls), cls._rest, "plain")]
    return {name.rstrip("_").replace("_", "-"): name for name in names}


def _is_wrapper(data: dict[str, Any]) -> bool:
    is_tagged = len(data) == 2 and data.get("type") == "dictionary"
    return is_tagged and isinstance(data.get("entries"), dict)


def _has_func(data: dict[str, Any]) -> bool:
    """An upgrade writes an element that it does not know as a dictionary."""
    return isinstance((data["entries"] if _is_wrapper(data) else data).get("func"), str)


def _is_name(text: Any) -> bool:
    """Whether it could name a type or an element. Other text belongs to a plain dictionary."""
    if not isinstance(text, str) or not text:
        return False
    return all(char.isalnum() or char in "-_." or not char.isascii() for char in text)


def _tag_of(data: dict[str, Any]) -> str:
    """What a union chooses its class by."""
    tag, kind, func = data.get("type"), data.get("kind"), data.get("func")
    if _is_name(tag):
        return f"type:{tag}:{kind}" if isinstance(kind, str) else f"type:{tag}"
    return f"func:{func}" if _is_name(func) else "object"


def _number(number: Any) -> Any:
    if isinstance(number, tuple):
        return [_number(part) for part in number]
    if not math.isfinite(number):
        return json.dumps(number)
    is_whole = number == int(number) and abs(number) < 1e21 and repr(number) != "-0.0"
    return int(decimal.Decimal(repr(number))) if is_whole else number


def _to_json(data: Any) -> Any:
    if isinstance(data, Model):
        return data._write()
    if isinstance(data, Unknown):
        return data.json
    if isinstance(data, pydantic.BaseModel):
        return data.model_dump(mode="json", by_alias=True, exclude_unset=True)
    if isinstance(data, (list, tuple)):
        return list(map(_to_json, data))
    if isinstance(data, dict):
        return dict(zip(data, map(_to_json, data.values())))
    if isinstance(data, float) and not math.isfinite(data):
        return {"type": "float", "value": json.dumps(data)}
    return data


class _Union(type):
    """A union at run time. It works with \`isinstance\`, and as the type of a pydantic field."""

    def __new__(mcs, name: str, union: Any, unknown: str | None = None) -> _Union:
        return super().__new__(mcs, name, (), {})

    def __init__(cls, name: str, union: Any, unknown: str | None = None) -> None:
        cls._unknown = unknown
        cls._members = tuple(get_origin(member) or member for member in get_args(union))
        cls._classes: dict[str, type[Model]] = {}
        for model in (member for member in cls._members if issubclass(member, Model)):
            if issubclass(model, DictionaryModel):
                cls._classes.update({"type:dictionary": model, "object": model})
            else:
                cls._classes[_tag_of(_tags(model)) if _tags(model) else "func"] = model

    def __instancecheck__(cls, instance: Any) -> bool:
        return isinstance(instance, cls._members)

    def __get_pydantic_core_schema__(cls, source: Any, handler: Any) -> core_schema.CoreSchema:
        write = core_schema.plain_serializer_function_ser_schema(_to_json)
        return core_schema.no_info_plain_validator_function(cls._read, serialization=write)

    def __get_pydantic_json_schema__(cls, schema: Any, handler: Any) -> dict[str, Any]:
        return {}

    def _read(cls, data: Any) -> Any:
        if not isinstance(data, dict):
            if not isinstance(data, cls._members):
                raise ValueError(f"expected {cls.__name__}")
            return list(map(cls._read, data)) if isinstance(data, list) else data
        tag = _tag_of(data)
        if tag == "type:float" and float in cls._members:
            if len(data) == 2 and data.get("value") in _NON_FINITE:
                return float(data["value"])
        model = cls._classes.get(tag) or cls._classes.get(tag.partition(":")[0])
        try:
            if model is None:
                raise ValueError(f"expected {cls.__name__}")
            return model.__pydantic_validator__.validate_python(data)
        except ValueError:
            if cls._unknown == "object" or (cls._unknown == "element" and _has_func(data)):
                return Unknown(data)
            raise
`;
