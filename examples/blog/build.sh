#!/bin/sh
# Writes index.html and feed.xml for a folder of posts, with the command and jq: examples/blog/build.sh POSTS OUT
set -eu
folder=${1:-posts} out=${2:-site} site=https://example.org/

# A title may be a string or content, so the query gives it as content, and it comes out as HTML either way.
front_matter='query(<post>).map(it => (..it.value, title: [#it.value.title])).first()'
found=$(typst-repr eval "$front_matter" --each --in "$folder" --content html --inline --values text --quiet)
posts=$(printf '%s' "$found" | jq --arg site "$site" '
  to_entries
  | map(.value + {url: "\($site)\(.key | split("/")[-1] | rtrimstr(".typ") | @uri).html", day: .value.date[:10]})
  | sort_by(.day) | reverse')

mkdir -p "$out"
printf '%s' "$posts" | jq -r '
  "<!doctype html><meta charset=\"utf-8\"><title>A blog</title>",
  "<ul>",
  (.[] | "<li><time>\(.day)</time> <a href=\"\(.url)\">\(.title)</a>: \(.summary)</li>"),
  "</ul>"' > "$out/index.html"
printf '%s' "$posts" | jq -r --arg site "$site" '
  "<feed xmlns=\"http://www.w3.org/2005/Atom\">",
  "<id>\($site)</id><link rel=\"self\" href=\"\($site)feed.xml\"/><title>A blog</title>",
  "<author><name>A blog</name></author><updated>\(.[0].day)T00:00:00Z</updated>",
  (.[] | @html "<entry>
  <id>\(.url)</id><link href=\"\(.url)\"/><title type=\"html\">\(.title)</title><updated>\(.day)T00:00:00Z</updated>
  <summary type=\"html\">\(.summary)</summary>
</entry>"),
  "</feed>"' > "$out/feed.xml"
