"""What only the Python models do. Its argument names the check to run, and it prints `ok`."""

import copy
import dataclasses
import datetime
import gc
import json
import math
import pickle
import sys
import typing

import pydantic

import typst_models as typst


def refuses(make, kind=pydantic.ValidationError):
    try:
        make()
    except kind:
        return
    raise AssertionError("it was accepted")


def wrapped(**entries):
    return {"type": "dictionary", "entries": entries}


HEADING = (
    '{"func":"heading","hanging-indent":"auto","body":{"func":"text","text":"a","label":"<b>"}}'
)


def dump_keeps_a_changed_default():
    class Part(pydantic.BaseModel):
        tags: list[str] = []
        note: str | None = None

    class Post(Part):
        parts: list[Part] = pydantic.Field(default_factory=list)

    post = typst.load('{"parts":[{},{}]}', Post)
    assert typst.dump(post) == '{"parts":[{},{}]}'
    post.tags.append("x")
    post.parts[1].tags.append("y")
    assert typst.dump(post) == '{"tags":["x"],"parts":[{},{"tags":["y"]}]}'


def dump_tags_an_infinite_float():
    class Score(pydantic.BaseModel):
        points: float

    text = typst.dump(Score(points=math.inf))
    assert text == '{"points":{"type":"float","value":"Infinity"}}', text
    assert typst.load(text, Score).points == math.inf


def a_dictionary_is_a_dict():
    entries = wrapped(title="a", size={"type": "ratio", "percent": 5})
    d = typst.load(json.dumps(entries))
    assert isinstance(d, typst.Dictionary) and not d.plain
    assert "title" in d and "plain" not in d and d["title"] == "a"
    assert list(d) == ["title", "size"] and len(d) == 2 and d.get("size").percent == 5
    assert d.model_dump() == entries == typst.Dictionary.model_validate(entries).model_dump()
    assert not isinstance(d.entries, typst.Dictionary)
    d.entries["more"] = 1
    d.update(last=2)
    d.entries.pop("size")
    for same in (d, copy.deepcopy(d), pickle.loads(pickle.dumps(d))):
        assert same.entries == {"title": "a", "more": 1, "last": 2}
        assert json.loads(typst.dump(same)) == wrapped(title="a", more=1, last=2)
    assert typst.dump(typst.Dictionary(entries={"a": 1}, plain=True)) == '{"a":1}'


def a_constructor_checks_the_date():
    refuses(lambda: typst.Datetime(year=2024))
    refuses(lambda: typst.Datetime(year=2024, month=2, day=31))
    refuses(lambda: typst.Datetime(year=2024, month=13, day=1))
    leap_day = typst.Datetime(year=2024, month=2, day=29)
    assert leap_day.to_datetime().day == 29 and leap_day >= leap_day


def a_constructor_takes_names_of_fields():
    body = typst.TextElement(text="a", label=typst.Label(name="b"))
    heading = typst.HeadingElement(body=body, hanging_indent=typst.Auto())
    assert heading == typst.load(HEADING) == pickle.loads(pickle.dumps(heading))
    refuses(lambda: typst.HeadingElement(body=body, levle=1))


def the_schema_has_the_keys_of_json():
    keys = typst.HeadingElement.model_json_schema()["properties"]
    assert "hanging-indent" in keys and "hanging_indent" not in keys


def model_dump_takes_its_options():
    heading = typst.load(HEADING)
    assert list(heading.model_dump(exclude={"hanging_indent"})) == ["func", "body"]
    assert list(heading.model_dump(include={"body"})) == ["body"]
    assert heading.model_dump(exclude={"body": {"label"}})["body"] == {"func": "text", "text": "a"}
    rect = typst.load('{"func":"rect","fill":null}')
    assert rect.model_dump(exclude_none=True) == {"func": "rect"}

    class Own(pydantic.BaseModel):
        part: typst.Content

    assert list(Own(part=heading).model_dump(exclude={"part": {"body"}})["part"]) == [
        "func",
        "hanging-indent",
    ]


def load_fills_other_kinds_of_class():
    @dataclasses.dataclass
    class Post:
        day: datetime.date
        reading_time: datetime.timedelta
        draft: bool = False

    class Index(typing.TypedDict):
        posts: dict[str, Post]
        rest: typing.Any

    post = wrapped(day="datetime(year: 2024, month: 3, day: 8)", draft=True)
    post["entries"]["reading-time"] = "duration(minutes: 4)"
    index = typst.load(json.dumps(wrapped(posts=wrapped(a=post), rest=[wrapped(b=1)])), Index)
    expected = Post(datetime.date(2024, 3, 8), datetime.timedelta(minutes=4), True)
    assert index == {"posts": {"a": expected}, "rest": [{"b": 1}]}
    assert json.loads(typst.dump(expected)) == {
        "day": "2024-03-08",
        "reading_time": "PT4M",
        "draft": True,
    }


def load_fills_a_class_from_an_element():
    class Entry(pydantic.BaseModel):
        title: typst.Text = pydantic.Field(alias="body")
        hanging_indent: typst.Length | typst.Auto

    assert typst.load(HEADING, Entry) == Entry(body="a", hanging_indent=typst.Auto())


def a_union_keeps_its_best_member():
    length = '{"type":"length","pt":1,"em":0}'
    assert type(typst.load(length, typst.Relative | typst.Length)) is typst.Length
    assert type(typst.load('"1pt"', typst.Length | str)) is typst.Length
    assert typst.load('"wide"', typst.Length | str) == "wide"
    assert pydantic.TypeAdapter(typst.Length | str).validate_json('"1pt"') == "1pt"


def a_subclass_keeps_its_validators():
    class Post(typst.DictionaryModel):
        gap: typst.Length
        count: int = pydantic.Field(gt=0)

    gap = {"type": "length", "pt": 1, "em": 0}
    assert Post.model_validate(wrapped(gap=gap, count=1)).gap.pt == 1
    refuses(lambda: Post.model_validate(wrapped(gap=gap, count=0)))


def an_element_keeps_what_is_not_read():
    rect = typst.load('{"func":"rect","stroke":"2pt + luma(0%)","fill":"luma(0%)","glow":3}')
    assert (rect.stroke, rect.fill.to_hex(), rect.model_extra) == (
        "2pt + luma(0%)",
        "#000000",
        {"glow": 3},
    )


def walk_and_plain_text_take_your_own():
    class Post(pydantic.BaseModel):
        parts: list[typst.Content]

    post = typst.load(f'{{"parts":[{HEADING}]}}', Post)
    assert [element.func for element in typst.walk(post)] == ["heading", "text"]
    assert typst.plain_text([*post.parts, "b", None]) == "a\nb"
    refuses(lambda: typst.plain_text(typst.Auto()), TypeError)


def load_leaves_the_collector_as_it_was():
    refuses(lambda: typst.load("1", typst.Length))
    assert gc.isenabled()
    gc.disable()
    typst.load("1")
    assert not gc.isenabled()


globals()[sys.argv[1]]()
print("ok")
