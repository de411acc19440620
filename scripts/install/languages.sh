#!/usr/bin/env bash
# Installs what `npm run test:languages` runs, from conda-forge and Debian: Python with pydantic, PyYAML, ruff and mypy;
# Rust with serde, rustfmt and clippy; and Kotlin with kotlinx.serialization.
# test/languages/toolchains.ts says where each program is.
set -euo pipefail
tools="${TYPST_REPR_TOOLS:-$HOME/.cache/typst-repr}"
mkdir -p "$tools"

# The mark is made last, so that a run that was cut short is done again.
from_conda() {
  local prefix="$tools/$1"
  shift
  [ "$(cat "$prefix/installed" 2>/dev/null)" = "$*" ] && return
  rm -rf "$prefix"
  micromamba create --quiet --yes --prefix "$prefix" --channel conda-forge "$@"
  echo "$*" >"$prefix/installed"
}

from_conda python python=3.13 pydantic=2 pyyaml

# Linters are pinned, since each release brings new rules.
from_conda python-linters ruff=0.16 mypy=2.3

has_rust() { [[ "$(cargo --version)" = "cargo 1.95."* ]] && cargo fmt --version && cargo clippy --version; }
has_rust >/dev/null 2>&1 || from_conda rust rust=1.95 c-compiler

# Debian packs crates as a folder that Cargo can use in place of crates.io.
if [ ! -d "$tools/crates" ]; then
  apt-cache show librust-serde-json-dev >/dev/null 2>&1 || apt-get update -qq
  scratch="$(mktemp -d "$tools/crates-XXXXXX")"
  trap 'rm -rf "$scratch"' EXIT
  (
    cd "$scratch"
    apt-cache depends --recurse --important librust-serde-json-dev librust-serde-derive-dev |
      grep '^librust' | sort -u | xargs apt-get download -qq -o APT::Sandbox::User="$(id -un)"
    for package in *.deb; do dpkg --extract "$package" .; done
  )
  mv "$scratch/usr/share/cargo/registry" "$tools/crates"
fi

java -version >/dev/null 2>&1 || from_conda java openjdk=17

# Gradle is never run: its `lib` folder holds the jars of kotlinx.serialization.
from_conda kotlin --no-deps kotlin=2.3.20 gradle=9.3.1
