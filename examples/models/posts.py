"""typst query posts.typ '<post>' --field value | python posts.py"""

import sys

import pydantic

import typst_models as typst


class Post(pydantic.BaseModel):
    title: typst.Text
    date: typst.Datetime
    cover_width: typst.Relative
    accent: typst.Color
    body: typst.Content
    draft: bool = False


posts = typst.load(sys.stdin.buffer.read(), list[Post])
for post in sorted(posts, key=lambda post: post.date):
    if post.draft:
        continue
    print(f"{post.title}: {post.cover_width.to_pt(base=400):.1f} pt, {post.accent.to_hex()}")
    for element in typst.walk(post.body):
        if isinstance(element, typst.FigureElement):
            print(f"  {typst.plain_text(element.caption)}")
