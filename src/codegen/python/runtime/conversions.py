class _Dimension(Model):
    def to_pt(
        self, *, em: float | Length | None = None, base: float | Length | None = None
    ) -> float:
        """The size in points. `em` is the font size, and `base` is what 100% stands for.

        Each is a number of points or an absolute length. Raises `ValueError` if one is needed
        and not given.
        """
        pt, ems, percent = (float(getattr(self, name, 0)) for name in ("pt", "em", "percent"))
        if ems and em is None:
            raise ValueError(f"{ems:g}em depends on the font size; pass it in points, as in em=11")
        if percent and base is None:
            raise ValueError(f"{percent:g}% depends on what 100% is; pass it, as in base=400")
        size, whole = (one.to_pt() if isinstance(one, Length) else one or 0 for one in (em, base))
        return pt + ems * size + percent * whole / 100


class _Color(Model):
    def to_hex(self) -> str:
        """`#rrggbb`, or `#rrggbbaa` when not opaque, as Typst's own `to-hex` gives it.

        Raises `ValueError` for a CMYK or spot colour, and for a channel that is not finite.
        """
        color = dict(self)
        space = color["type"]
        if space == "rgb":
            return re.sub(r"(?<=^.{7})ff", "", color["hex"].lower())
        if space not in _TO_RGB:
            raise ValueError(f"expected a colour that converts without a profile, found {space}")
        channels = [color[name] for name in self._numbers]
        if not all(map(math.isfinite, channels)):
            raise ValueError(f"expected a colour with finite channels, found {channels}")
        shares = [*_TO_RGB[space](*channels[:-1]), color["alpha"] / 100]
        digits = [f"{int(min(share, 1) * 255 + 0.5) if share > 0 else 0:02x}" for share in shares]
        return "#" + "".join(digits[:3] if digits[3] == "ff" else digits)


def _from_linear(*channels: float) -> Iterable[float]:
    return (1.055 * c ** (1 / 2.4) - 0.055 if c > 0.0031308 else c * 12.92 for c in channels)


def _from_oklab(lightness: float, a: float, b: float) -> Iterable[float]:
    roots = [lightness / 100 + x * a + y * b for x, y in _OKLAB_TO_CONES]
    long, medium, short = (root * root * root for root in roots)
    return _from_linear(*(x * long + y * medium + z * short for x, y, z in _CONES_TO_RGB))


def _from_oklch(lightness: float, chroma: float, hue: float) -> Iterable[float]:
    radius, angle = max(chroma, 0), math.radians(hue)
    return _from_oklab(lightness, radius * math.cos(angle), radius * math.sin(angle))


_TO_RGB: dict[str, Callable[..., Iterable[float]]] = {
    "luma": lambda lightness: [lightness / 100] * 3,
    "linear-rgb": lambda *percents: _from_linear(*(percent / 100 for percent in percents)),
    "oklab": _from_oklab,
    "oklch": _from_oklch,
    "hsl": lambda h, s, lightness: colorsys.hls_to_rgb(h / 360 % 1, lightness / 100, s / 100),
    "hsv": lambda h, s, value: colorsys.hsv_to_rgb(h / 360 % 1, s / 100, value / 100),
}


class _Sortable(Model):
    def _sort_key(self) -> tuple[float, ...]:
        raise NotImplementedError

    def __lt__(self, other: _Sortable) -> bool:
        return self._sort_key() < other._sort_key() if type(other) is type(self) else NotImplemented

    def __le__(self, other: _Sortable) -> bool:
        return not other < self if type(other) is type(self) else NotImplemented
