"""Prints what a feed reader makes of a feed, as JSON."""

import json
import sys

import feedparser

parsed = feedparser.parse(sys.argv[1])
entries = [
    {"link": entry.link, "title": entry.title_detail, "day": entry.updated_parsed[:3], "summary": entry.summary}
    for entry in parsed.entries
]
feed = {"isMalformed": bool(parsed.bozo), "version": parsed.version, "feed": parsed.feed}
json.dump({**feed, "entries": entries}, sys.stdout)
