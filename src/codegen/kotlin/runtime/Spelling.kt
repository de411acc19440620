/** The members of dimensions, in the order in which they are printed. */
private val UNITS = mapOf("percent" to "%", "pt" to "pt", "em" to "em", "deg" to "deg", "fr" to "fr")
private val SHORT_ESCAPES = mapOf("\\\"" to '"', "\\\\" to '\\', "\\n" to '\n', "\\r" to '\r', "\\t" to '\t')

private fun isDecimal(text: String) = text.matches("[0-9]+(\\.[0-9]+)?".toRegex())

private fun digitsOf(number: Double): String = shortestDigits(number).stripTrailingZeros().toPlainString()

/** `20.0%`: exactly one decimal, of a byte's worth. */
private fun isEightBitPercent(text: String): Boolean {
    val byte = Math.round((text.removeSuffix("%").toDoubleOrNull() ?: 0.0) * 2.55).coerceIn(0, 255)
    return "%.1f%%".format(java.util.Locale.ROOT, byte / 2.55) == text
}

/** `auto`, `rtl`, `right + top` */
private fun keyword(text: String): JsonObject? {
    val (x, y) = text.substringBefore(" + ") to text.substringAfter(" + ")
    return when {
        text == "auto" -> tagged(text)
        text in DIRECTIONS -> tagged("direction", "value" to JsonPrimitive(text))
        text in HORIZONTAL -> tagged("alignment", "horizontal" to JsonPrimitive(text))
        text in VERTICAL -> tagged("alignment", "vertical" to JsonPrimitive(text))
        x in HORIZONTAL && y in VERTICAL ->
            tagged("alignment", "horizontal" to JsonPrimitive(x), "vertical" to JsonPrimitive(y))
        else -> null
    }
}

/** The items of `a, b`. If they are too wide for one line, each has a line of its own. */
private fun listItems(inside: String): List<String> {
    val items = inside.split(',').map { it.trim(' ', '\n') }.filter { it.isNotEmpty() }
    val flat = items.joinToString(", ")
    printed(inside == if (flat.toByteArray().size <= LIST_WIDTH) flat else items.joinToString(",\n  ", "\n  ", ",\n"))
    return items
}

/** How a character can stand in a quoted string. For some, that depends on Unicode's version. */
private fun spellingsOf(code: Int): List<String> {
    SHORT_ESCAPES.entries.find { it.value.code == code }?.let { return listOf(it.key) }
    val (char, escape) = String(Character.toChars(code)) to "\\u{${code.toString(16)}}"
    val category = CharCategory.entries.first { it.value == Character.getType(code) }.code
    if (category in listOf("Cn", "Mc", "Lm") || DISPUTED.any { code in it.first..it.last }) return listOf(char, escape)
    return listOf(if (char != " " && category[0] in "CZM") escape else char)
}

private fun unquoted(text: String): String {
    printed(text.length >= 2 && text.startsWith('"') && text.endsWith('"'))
    return text.substring(1, text.length - 1).replace("""(?s)\\u\{([0-9a-f]{1,6})\}|\\.|.""".toRegex()) { match ->
        val (written, hex) = match.groupValues
        val code = hex.toIntOrNull(16) ?: SHORT_ESCAPES[written]?.code ?: written.codePointAt(0)
        printed(code <= 0x10ffff && code !in 0xd800..0xdfff && written in spellingsOf(code))
        String(Character.toChars(code))
    }
}

/** Whether every release writes a label of this name between angle brackets. */
private fun isTidy(name: String): Boolean = name.codePoints().allMatch { code ->
    "-:.".any { it.code == code } || (Character.isUnicodeIdentifierPart(code) && !Character.isIdentifierIgnorable(code))
}

/** What the old string of a function, a location or bytes stands for. */
private fun placeholderOf(text: String, codec: Codec<*>): JsonObject? {
    val length = "[bB]ytes\\(([0-9]+)\\)".toRegex().matchEntire(text)?.groupValues?.last()?.toLongOrNull()
    return when {
        text == "(..) => .." -> tagged("function")
        text == ".." && codec.variants.any { "type:opaque" in it.tags } -> tagged("opaque", "repr" to JsonPrimitive(text))
        text == ".." || text == "location(..)" -> tagged("location")
        length != null -> tagged("bytes", "length" to JsonPrimitive(length))
        isTidy(text) -> tagged("function", "name" to JsonPrimitive(text))
        else -> null
    }
}

/** The string that an upgrade took for this value, as it may take a title such as "100%". */
private fun asPrinted(json: JsonElement): String? {
    if (tagOf(json) !in VALUE_TAGS) return null
    Value.Serializer.read(json)
    return json["repr"].text ?: when (val tag = json["type"].text) {
        "auto" -> tag
        "label" -> "<${json["name"].text}>"
        "rgb" -> "rgb(${json["hex"]})"
        "direction", "alignment" -> listOf("value", "horizontal", "vertical").mapNotNull { json[it].text }.joinToString(" + ")
        "length", "ratio", "relative", "angle", "fraction" -> {
            val amounts = UNITS.keys.mapNotNull { key -> json.amount(key)?.let { key to it } }.toMap()
            val dropped = if (amounts["em"] == 0.0) "em" else if (amounts["pt"] == 0.0) "pt" else ""
            if (amounts.values.any { !it.isFinite() }) return null
            (amounts - dropped).entries.joinToString(" + ") { digitsOf(it.value) + UNITS[it.key] }
        }
        else -> null
    }
}
