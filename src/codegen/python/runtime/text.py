# White space from markup. It vanishes at either end of the text, and of a run only the widest is
# written. A boundary is a space only between letters or digits, which would otherwise join.
_BOUNDARY, _SPACE, _LINE, _PARAGRAPH = (1, " "), (2, " "), (3, "\n"), (4, "\n\n")


def _joined(items: Any, separator: Any) -> list[Any]:
    return [[separator, item] if index else item for index, item in enumerate(_as_list(items))]


class _TextWriter:
    """Collects the text of content. It keeps its own stack, since content can be deep."""

    def __init__(self) -> None:
        self.pieces = [""]
        self.gap: tuple[int, str] | None = None
        self.settings: dict[str, Any] = {}
        self.quoter = _Quoter()
        self.quotations = self.formulas = 0
        self.figure: _Element | None = None
        # The list that the next item would go on with, and the numbers of the items around it.
        self.enumeration: _Enumeration | None = None
        self.numbers: list[int] = []

    def read(self, content: Any) -> str:
        """A part is a string, a gap, an element, or a list or a generator of parts."""
        pending: list[Iterator[Any]] = [iter([content])]
        while pending:
            part = next(pending[-1], _NOTHING)
            if part is _NOTHING:
                pending.pop()
            elif isinstance(part, str):
                self.write(part)
            elif isinstance(part, tuple):
                self.widen(part)
            elif isinstance(part, (list, Iterator)):
                pending.append(iter(part))
            elif element := _as_element(part, self.settings):
                pending.append(self.element(element))
        return "".join(self.pieces)

    def widen(self, gap: tuple[int, str]) -> None:
        self.gap = max(gap, self.gap or gap)
        if gap >= _LINE:
            self.quoter = _Quoter()
        elif gap == _SPACE:
            self.quoter.before = " "

    def write(self, piece: str) -> None:
        if not piece:
            return
        previous, case = self.pieces[-1], self.settings.get("text.case")
        if self.gap == _BOUNDARY:
            needs_gap = piece[0].isalnum() and previous[-1:].isalnum()
        else:
            needs_gap = self.gap != _SPACE or not (previous.endswith("\n") or piece == "\n")
        if self.gap and previous and needs_gap:
            self.pieces.append(self.gap[1])
        self.pieces.append(
            piece.upper() if case == "upper" else piece.lower() if case == "lower" else piece
        )
        self.quoter.before = piece[-1]
        self.gap = self.enumeration = None

    def element(self, element: _Element) -> Iterator[Any]:
        outer, self.settings = self.settings, element.settings
        edge = _LINE if element.is_block else None
        yield edge
        yield self.prose(element)
        yield edge
        self.settings = outer

    def prose(self, element: _Element) -> Any:
        body = element["body"]
        match element.reading:
            case "shown":
                return element.shown
            case "unknown":
                return element.first("body", "child", "children")
            case "entry":
                return element.first("body", "note", "element")
            case "nothing":
                return None
            case "told":
                return element.told("text")
            case "space":
                return _SPACE
            case "h":
                return _SPACE if _is_positive(element["amount"]) else None
            case "v":
                return _LINE
            case "linebreak":
                return "\n"
            case "par":
                return [_PARAGRAPH, element.shown, _PARAGRAPH]
            case "heading":
                return [element.told("number"), _SPACE, body]
            case "lines":
                children = _as_list(element["children"])
                return _joined([child for child in children if not isinstance(child, str)], _LINE)
            case "cells":
                return _joined(element["children"], _SPACE)
            case "super" | "sub":
                return self.script(element.reading == "super", body)
            case (
                "smartquote"
                | "quote"
                | "html"
                | "figure"
                | "caption"
                | "enum"
                | "item"
                | "equation"
            ):
                return getattr(self, f"read_{element.reading}")(element)
        return _formula(element) if self.formulas or element.reading != "line" else body

    def script(self, is_above: bool, body: Any) -> Any:
        """`1st`, `Name®` and `H2O` read right without a mark."""
        text, before = _core(body)[1], self.pieces[-1][-1:]
        if is_above:
            return body if text in _BARE_SUPERSCRIPTS else _script("^", body)
        is_index = (before.isalpha() or before == ")") and text.isascii() and text.isdigit()
        return body if is_index else _script("_", body)

    def read_smartquote(self, element: _Element) -> str:
        marks = _own_marks(self.settings, element["alternative"], element["quotes"])
        is_double = element["double"] is not False
        if marks and element["enabled"] is not False:
            return self.quoter.quote(is_double, marks)
        return '"' if is_double else "'"

    def read_quote(self, element: _Element) -> Iterator[Any]:
        is_block, quotes, settings = element["block"] is True, element["quotes"], self.settings
        if quotes if isinstance(quotes, bool) else not is_block:
            own = (settings.get("smartquote.alternative"), settings.get("smartquote.quotes"))
            marks = _own_marks(settings, *own) or ['"'] * 4
            opening, closing = marks[:2] if self.quotations % 2 else marks[2:]
            self.quotations += 1
            yield [opening, element["body"], closing]
            self.quotations -= 1
        else:
            yield element["body"]
        if is_block and _as_element(element["attribution"]):
            yield [_LINE, "—", _SPACE, element["attribution"]]

    def read_html(self, element: _Element) -> Any:
        tag, body = element.tag, element["body"]
        if tag in ("sup", "sub"):
            return self.script(tag == "sup", body)
        edge = _PARAGRAPH if tag == "p" else _SPACE if tag in ("td", "th", "option") else None
        return "\n" if tag == "br" else None if tag in _UNSEEN_TAGS else [edge, body, edge]

    def read_figure(self, element: _Element) -> Iterator[Any]:
        outer, self.figure = self.figure, element
        yield [element["body"], _LINE, element["caption"]]
        self.figure = outer

    def read_caption(self, element: _Element) -> Iterator[Any]:
        owners = [element, self.figure] if self.figure else [element]
        number = next(
            (one.told("number") for one in owners if one.told("number") is not None), None
        )
        if number is not None:
            word = next(filter(None, (_as_element(one["supplement"]) for one in owners)), None)
            if word and word["text"] != "" and word["children"] != []:
                yield [word.data, "\u00a0"]
            elif not word and self.figure and self.figure.told("supplement"):
                yield [self.figure.told("supplement"), "\u00a0"]
            usual = dict(_CAPTION_SEPARATORS).get(str(self.settings.get("text.lang")), ": ")
            yield [number, element["separator"] if _as_element(element["separator"]) else usual]
        yield element["body"]

    def read_enum(self, element: _Element) -> Iterator[Any]:
        self.enumeration = _Enumeration(element, self.numbers)
        yield _joined(element["children"], _LINE)
        self.enumeration = None

    def read_item(self, element: _Element) -> Iterator[Any]:
        if element.told("kind") != "enum":
            yield element["body"] or [element["term"], ":", _SPACE, element["description"]]
            return
        outer = self.numbers
        counter = self.enumeration or _Enumeration(_Element({"func": "enum"}, self.settings), outer)
        self.numbers, marker = counter.add(element)
        yield [marker or element.told("number") or f"{self.numbers[-1]}.", _SPACE, element["body"]]
        self.enumeration, self.numbers = counter, outer

    def read_equation(self, element: _Element) -> Iterator[Any]:
        self.formulas += 1
        yield element["body"]
        self.formulas -= 1
        if number := element.told("number"):
            yield [_SPACE, number]
