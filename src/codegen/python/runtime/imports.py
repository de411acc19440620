from __future__ import annotations

import calendar
import colorsys
import dataclasses
import datetime
import decimal
import gc
import inspect
import json
import math
import re
import types
import typing
import unicodedata
from collections.abc import (
    Callable,
    Collection,
    Iterable,
    Iterator,
    Mapping,
    MutableMapping,
)
from functools import cache, cached_property, lru_cache
from typing import TYPE_CHECKING, Annotated, Any, ClassVar, Literal, TypeAlias, TypeVar

import pydantic
from pydantic import Field, StrictBool, StrictInt
from pydantic.json_schema import SkipJsonSchema
from pydantic_core import PydanticCustomError, core_schema

_T = TypeVar("_T")
