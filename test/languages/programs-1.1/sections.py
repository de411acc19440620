"""Reads sections.json into a class of our own: python sections.py < sections.json"""

import sys

import pydantic

import typst_models as typst


class Section(pydantic.BaseModel):
    heading: typst.HeadingElement
    gap: typst.Length
    due: typst.Datetime


for section in pydantic.TypeAdapter(list[Section]).validate_json(sys.stdin.read()):
    body = section.heading.body
    title = body.text if isinstance(body, typst.TextElement) else "?"
    print(f"{title}: level {section.heading.level}, {section.gap.pt:.1f} pt, due {section.due.to_date()}")
