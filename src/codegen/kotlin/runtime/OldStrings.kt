/** No release prints this string. */
private class NotPrinted : Exception(null, null, false, false)

private fun printed(condition: Boolean) {
    if (!condition) throw NotPrinted()
}

/** The tagged JSON of a dimension, keyword, date, duration, version, label or colour. */
private fun readOldString(text: String): JsonObject? =
    try {
        val reader = OldString()
        val value = reader.value(text)
        if (reader.needsRepr) JsonObject(value + ("repr" to JsonPrimitive(text))) else value
    } catch (_: NotPrinted) {
        null
    }

private fun tagged(tag: String, members: Map<String, Number>) =
    JsonObject(tagged(tag) + members.mapValues { (_, it) -> if (it is Double) number.write(it) else JsonPrimitive(it) })

/** Reads one string of a plain export. Each spelling narrows the releases that could have printed it. */
private class OldString {
    private var releases = EVERY_RELEASE

    /** Whether the string shows a trace of rounding, which the value's members cannot give back. */
    var needsRepr = false

    private fun spelledBy(spelling: Long) {
        releases = releases and spelling
        printed(releases != 0L)
    }

    fun value(text: String): JsonObject {
        if (text.startsWith('<')) {
            printed(text.endsWith('>'))
            return tagged("label", "name" to JsonPrimitive(text.substring(1, text.length - 1)))
        }
        if ('(' !in text) return keyword(text) ?: dimension(text)
        printed(text.endsWith(')'))
        val inside = text.substringAfter('(').dropLast(1)
        return when (val call = text.substringBefore('(')) {
            "label" -> tagged(call, "name" to JsonPrimitive(unquoted(inside).also { printed(!isTidy(it)) }))
            "datetime" -> tagged(call, amounts(inside, DATETIME_MEMBERS.map { it.name to it.least..it.most }))
            "duration" -> duration(inside)
            "version" -> {
                spelledBy(VERSIONS)
                val components = listItems(inside).map { JsonPrimitive(integer(it, 0..MAX_COMPONENT)) }
                tagged(call, "components" to JsonArray(components))
            }
            "color.spot" -> spot(text)
            else -> color(call, inside)
        }
    }

    private fun signed(text: String): Pair<Int, String> {
        if (!text.startsWith('-') && !text.startsWith('\u2212')) return 1 to text
        spelledBy(if (text[0] == '-') UNICODE_MINUS.inv() else UNICODE_MINUS)
        return -1 to text.drop(1)
    }

    private fun integer(text: String, range: LongRange): Long {
        val (sign, digits) = signed(text)
        printed(text == "0" || digits.matches("[1-9][0-9]{0,17}".toRegex()))
        return (sign * digits.toLong()).also { printed(it in range) }
    }

    /** `-1.5pt`: the shortest digits that read back, rounded, and with no exponent. */
    private fun quantity(text: String, unit: String): Double {
        val (sign, body) = signed(text)
        printed(body.endsWith(unit))
        val digits = body.removeSuffix(unit)
        val constants = if (digits.startsWith("float.")) FLOAT_CONSTANTS else FLOAT_CONSTANTS.inv()
        if (digits == "inf" || digits == if (unit == "") "float.inf" else "float.inf * 1") {
            spelledBy(constants)
            return sign * Double.POSITIVE_INFINITY
        }
        if (digits == "NaN" || (digits == "float.nan" && unit == "")) {
            printed(sign > 0 && unit != "pt" && unit != "em")
            spelledBy(if (unit == "") constants else NAN_WITH_UNIT)
            return Double.NaN
        }
        printed(isDecimal(digits) && digits.toDouble().isFinite() && digitsOf(digits.toDouble()) == digits)
        val isRounded = digits.substringAfter('.', "").length <= if (unit == "") 3 else 2
        if (!isRounded) spelledBy(if (unit == "em") UNROUNDED_EM else 0)
        if (sign < 0 && digits == "0") needsRepr = true
        return sign * digits.toDouble() + 0.0
    }

    /** `50% + -2pt + 1em` */
    private fun dimension(text: String): JsonObject {
        val parts = text.split(" + ").map { part ->
            val (name, unit) = UNITS.entries.find { part.endsWith(it.value) } ?: throw NotPrinted()
            name to quantity(part, unit)
        }
        val (names, members) = parts.joinToString(" ") { it.first } to parts.toMap()
        mapOf("percent" to "ratio", "deg" to "angle", "fr" to "fraction")[names]?.let { return tagged(it, members) }
        printed(names.removePrefix("percent ") in listOf("pt", "em", "pt em"))
        if ("em" in members && (members["em"] == 0.0 || members["pt"] == 0.0)) needsRepr = true
        return tagged(if ("percent" in members) "relative" else "length", mapOf("pt" to 0.0, "em" to 0.0) + members)
    }

    /** `year: 2024, month: 3`, with the names in this order. */
    private fun amounts(inside: String, members: List<Pair<String, LongRange>>): Map<String, Long> {
        val left = members.iterator()
        return listItems(inside).associate { item ->
            val (name, range) = Sequence { left }.find { item.startsWith("${it.first}: ") } ?: throw NotPrinted()
            name to integer(item.substringAfter(": "), range)
        }
    }

    /** `days: -1, hours: -1`: without zeros, and with one sign. */
    private fun duration(inside: String): JsonObject {
        spelledBy(DURATIONS)
        val amounts = amounts(inside, DURATION_MEMBERS.map { it.name to it.least..it.most })
        printed(amounts.values.all { it > 0 } || amounts.values.all { it < 0 })
        return tagged("duration", DURATION_MEMBERS.associate { it.name to 0L } + amounts)
    }

    /** `rgb("#ff4136")`, `oklab(50%, 0.1, -0.1, 50%)` */
    private fun color(call: String, inside: String): JsonObject {
        if (call == "rgb" && inside.matches("\"#[0-9a-f]{6}((?!ff)[0-9a-f]{2})?\"".toRegex())) {
            return tagged(call, "hex" to JsonPrimitive(inside.trim('"')))
        }
        if (call == "luma" && !inside.endsWith('%')) {
            spelledBy(EIGHT_BIT_COLORS)
            val lightness = Math.round(integer(inside, 0L..255L) / 2.55 * 100) / 100.0
            return tagged(call, mapOf("lightness" to lightness, "alpha" to 100.0))
        }
        // Typst 0.9 prints CMYK under the name `rgb`.
        val row = COLOR_SPACES.find { it.call == if (call == "rgb") "cmyk" else call } ?: throw NotPrinted()
        val channels = row.channels.split(' ').map { it.split(':') }.toMutableList()
        val parts = inside.split(", ")
        val isEightBit = call == "cmyk" && parts.all(::isEightBitPercent)
        spelledBy(if (isEightBit) EIGHT_BIT_COLORS else if (call == "rgb") CMYK_AS_RGB else row.releases)
        if (parts.size > channels.size) {
            spelledBy(row.alpha)
            if (parts.last() == "100%") needsRepr = true
            channels += listOf(listOf("alpha", "%"))
        }
        printed(parts.size == channels.size)
        val members = channels.zip(parts) { (name, unit), part ->
            val amount = if (isEightBit) part.dropLast(1).toDouble() else quantity(part, unit)
            printed(unit != "deg" || !(amount < 0 || amount > 360))
            name to amount
        }
        return tagged(row.space, (if (row.alpha != 0L) mapOf("alpha" to 100.0) else emptyMap()) + members)
    }

    /** `color.spot("gold", luma(50%)).tint(50%)` */
    private fun spot(text: String): JsonObject {
        spelledBy(SPOT_COLORS)
        val pattern = """color\.spot\((none|".*"), ([\w.-]+)\(([^()]*)\)\)(\.tint\(([^()]*)\))?"""
        val (name, call, channels, tinted, tint) = (pattern.toRegex().matchEntire(text) ?: throw NotPrinted()).destructured
        val spot = tagged("spot", "name" to JsonPrimitive(if (name == "none") null else unquoted(name)), "fallback" to color(call, channels))
        return if (tinted == "") spot else tagged("spot-color", "colorant" to spot, "tint" to number.write(quantity(tint, "%")))
    }
}
