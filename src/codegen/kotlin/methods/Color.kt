/**
 * `#rrggbb`, or `#rrggbbaa` when not opaque, as Typst's own `to-hex` gives it.
 * @throws IllegalArgumentException for a CMYK or spot colour, and for a channel that is not finite.
 */
fun toHex(): String = hexOf(Serializer.write(this))
