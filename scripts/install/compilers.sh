#!/usr/bin/env bash
# Installs the real Typst compilers, for Linux on x64: command lines from conda-forge, and the rest from npm.
set -euo pipefail
tools="${TYPST_REPR_TOOLS:-$HOME/.cache/typst-repr}"

for version in 0.9.0 0.11.1 0.13.1 0.14.2 0.15.1; do
  if [ ! -x "$tools/typst-$version/bin/typst" ]; then
    micromamba create --quiet --yes --prefix "$tools/typst-$version" --channel conda-forge "typst=$version"
  fi
done
# The recipes and the blog example need jq, and the blog's test a feed parser.
if [ ! -x "$tools/readers/bin/jq" ]; then
  micromamba create --quiet --yes --prefix "$tools/readers" --channel conda-forge jq feedparser
fi
npm ci --prefix "$(dirname "$0")/../../corpus/generator"
