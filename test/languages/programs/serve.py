"""Answers each line `COMMAND JSON` with `ok JSON` or `refused REASON`. With `fuzz`, it is a reader."""

import enum
import json
import sys
from typing import Literal

import pydantic

import future_models as future
import small_models as small
import typst_models as typst


class Author(pydantic.BaseModel):
    name: str = ""


class Post(pydantic.BaseModel):
    title: typst.Text = ""
    draft: bool = False
    authors: list[Author] = []
    cover_width: typst.Relative | None = None
    score: float = 0
    data: typst.Dictionary | None = None


class State(enum.Enum):
    DRAFT = "draft"
    LIVE = "live"


class Note(pydantic.BaseModel):
    type: Literal["note"]
    gap: typst.Length
    pinned: bool = False


class Link(pydantic.BaseModel):
    type: Literal["link"]


class Page(pydantic.BaseModel):
    state: State
    sizes: dict[str, typst.Length]
    part: Link | Note = pydantic.Field(discriminator="type")


def page(text):
    page = typst.load(text, Page)
    return [page.state is State.LIVE, page.sizes["a"].pt, page.part.gap.pt, page.part.pinned]


def summary(post):
    names = [author.name for author in post.authors]
    return [post.title, post.draft, names, post.cover_width, post.score > 1e308, post.data]


def func_of(element):
    if isinstance(element, typst.Unknown):
        return f"? {element.reason}"
    return element.func


def pt(text):
    size, em, base = typst.load(text, tuple[typst.Relative, float | None, float | None])
    return size.to_pt(em=em, base=base)


commands = {
    "data": typst.load,
    "value": lambda text: typst.load(text, typst.Value),
    "relative": lambda text: typst.load(text, typst.Relative),
    "stroke": lambda text: typst.load(text, typst.Stroke),
    "content": lambda text: typst.load(text, typst.Content),
    "posts": lambda text: [summary(post) for post in typst.load(text, list[Post])],
    "own": page,
    "field": lambda text: typst.load(text, typst.Text),
    "text": lambda text: typst.plain_text(typst.load(text)),
    "walk": lambda text: [func_of(element) for element in typst.walk(typst.load(text))],
    "page": lambda text: typst.load(text, typst.HeadingElement).resolved.page,
    "hex": lambda text: typst.load(text, typst.Color).to_hex(),
    "pt": pt,
    "dates": lambda text: sorted(typst.load(text, list[typst.Datetime])),
    "small-field": lambda text: small.load(text, small.Text),
    "small-hex": lambda text: small.load(text, small.Color).to_hex(),
    "future": lambda text: json.loads(future.dump(future.load(text, future.GlowElement))),
    "future-text": lambda text: future.load(text, future.Text),
    "future-lambda": lambda text: future.load(text, future.GlowElement).lambda_,
    "future-color": lambda text: future.load(text, future.Lab).chroma,
}


def reason(error):
    if not isinstance(error, pydantic.ValidationError):
        return str(error)
    first = error.errors()[0]
    path = "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in first["loc"])
    return f"{first['msg']}, at ${path}"


is_fuzzing = sys.argv[1:] == ["fuzz"]
for line in sys.stdin:
    command, text = ("value", line) if is_fuzzing else line.split(" ", 1)
    try:
        answer = typst.dump(commands[command](text))
        print(answer if is_fuzzing else f"ok {answer}")
    except ValueError as error:
        print("null" if is_fuzzing else f"refused {reason(error)}")
