_ENGLISH_MARKS = ["‘", "’", "“", "”"]


def _own_marks(settings: dict[str, Any], alternative: Any, quotes: Any) -> list[str] | None:
    """The single and double quotation marks. Plain text has straight ones for those of English."""
    language = settings.get("text.lang")
    region = settings.get("text.region") or ("ES" if language == "es" else "")
    names = (f"{language}-{region}", language)
    rows = (row for name in names for row in _QUOTE_MARKS if name in row[0].split())
    row = next(rows, None)
    marks = row[2 if alternative is True else 1].split("|") if row else list(_ENGLISH_MARKS)
    for start, key in ((0, "single"), (2, "double")):
        pair = _unwrapped(quotes).get(key) if isinstance(quotes, dict) else None
        if isinstance(pair, list) and [type(mark) for mark in pair] == [str, str]:
            marks[start : start + 2] = pair
    return None if marks == _ENGLISH_MARKS else marks


class _Quoter:
    """Tells an opening quote from a closing one, an apostrophe and a prime."""

    def __init__(self) -> None:
        self.before = " "
        # For each quote that is open, whether it is a double one.
        self.open: list[bool] = []

    def quote(self, is_double: bool, marks: list[str]) -> str:
        if self.open[-1:] != [is_double]:
            if unicodedata.category(self.before)[0] == "N":
                return "″" if is_double else "′"
            if not is_double and self.before.isalpha():
                return "’"
        elif not (self.before.isspace() or self.before in "([{"):
            self.open.pop()
            return marks[2 * is_double + 1]
        self.open.append(is_double)
        return marks[2 * is_double]


def _count(field: Any) -> int | None:
    return field if type(field) is int and field >= 0 else None


def _counted(symbol: str, number: int) -> str | None:
    if symbol == "1":
        return str(number)
    if number < 1 or (symbol in "iI" and number >= 4000):
        return None
    text = ""
    if symbol in "iI":
        for numeral, worth in _ROMAN_NUMERALS:
            times, number = divmod(number, worth)
            text += numeral * times
    while number:
        number, letter = divmod(number - 1, 26)
        text = chr(ord("a") + letter) + text
    return text.upper() if symbol.isupper() else text


def _marker(pattern: Any, numbers: list[int], is_full: bool) -> str | None:
    """The marker of the item that `numbers` lead to, if the pattern counts in 1, a, A, i and I."""
    if not isinstance(pattern, str) or any(c == "*" or (c > "~" and c.isalnum()) for c in pattern):
        return None
    *parts, suffix = re.split("([1aAiI])", pattern)
    prefixes, symbols = parts[::2], parts[1::2]
    if not symbols:
        return None
    marker = ""
    for depth in range(0 if is_full else len(numbers) - 1, len(numbers)):
        piece = min(depth, len(symbols) - 1)
        if (counted := _counted(symbols[piece], numbers[depth])) is None:
            return None
        # The last piece repeats, and then the suffix stands in for a prefix that it lacks.
        marker += (prefixes[piece] or (suffix if depth > piece else "")) if is_full else prefixes[0]
        marker += counted
    return marker + suffix


class _Enumeration:
    """Counts the items of one numbered list: an `enum`, or loose items in a row."""

    def __init__(self, element: _Element, outer: list[int]) -> None:
        self.element, self.outer = element, outer
        self.next = _count(element["start"])
        if self.next is None and element["reversed"] is not True:
            self.next = 1
        elif self.next is None and "children" in element.data:
            self.next = len(_as_list(element["children"]))

    def add(self, item: _Element) -> tuple[list[int], str | None]:
        """The numbers that lead to this item, and its marker if that can be told."""
        number = _count(item["number"])
        number = self.next if number is None else number
        if number is None:
            return [*self.outer, 1], None
        self.next = max(0, number + (-1 if self.element["reversed"] is True else 1))
        numbers, pattern = [*self.outer, number], self.element["numbering"] or "1."
        return numbers, _marker(pattern, numbers, self.element["full"] is True)
