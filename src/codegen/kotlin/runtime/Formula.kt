/** A part of a formula, in parentheses if it has several pieces or is one of the [compounds]. */
private fun operand(part: JsonElement?, compounds: List<String> = listOf("sequence", "frac", "attach")): Any? {
    val (func, text) = coreOf(part)
    return if (func in compounds || text.drop(1).any { it in " +−/-" }) listOf("(", part, ")") else part
}

private fun script(mark: String, part: JsonElement?): Any? =
    if (part == null || coreOf(part).first == "primes") part else listOf(mark, operand(part), Gap.BOUNDARY)

private fun delimitersOf(element: Shown): List<String?> {
    val delim = element["delim"]
    val usual = if (element.func == "cases") "{" else "("
    // Up to 0.11, `delim` names a pair by its first half.
    return when (val name = if (delim == null && "delim" !in element.data) usual else delim.text) {
        null -> List(2) { itemsOf(delim).getOrNull(it).text }
        "(" -> listOf("(", ")")
        "[" -> listOf("[", "]")
        "{" -> listOf("{", "}")
        "||" -> listOf("‖", "‖")
        else -> listOf(name, name)
    }
}

/** An element of mathematics on one line. A mark that text cannot draw is written as a call. */
private fun formula(element: Shown): Any? = when (element.row.reading.takeUnless { it == "root" && element["index"] != null }) {
    "op" -> listOf(Gap.BOUNDARY, element.shown, Gap.BOUNDARY)
    "frac" -> {
        val (above, below) = element.shown.map { operand(it, listOf("sequence", "frac")) }
        listOf(Gap.BOUNDARY, above, "/", below, Gap.BOUNDARY)
    }
    "attach" -> {
        val left = listOfNotNull(script("_", element["bl"]), script("^", element["tl"]))
        val right = listOf("^" to "tr", "_" to "br", "_" to "b", "^" to "t").map { (mark, key) -> script(mark, element[key]) }
        val parts = listOf(left, operand(element["base"], listOf("frac", "root")), right)
        if (left.isEmpty()) parts else listOf("(", parts, ")")
    }
    "primes" -> "′".repeat(minOf(countOf(element["count"]) ?: 0, MAX_PRIMES).toInt())
    "root" -> listOf("√", operand(element["radicand"]), Gap.BOUNDARY)
    "accent" -> listOf(operand(element["base"]), element["accent"])
    "delimited" -> {
        val (opening, closing) = delimitersOf(element)
        val rows = itemsOf(element.shown[0]).map { joined(itemsOf(it), ", ") }
        listOf(opening, joined(rows, if (element.func == "vec") ", " else "; "), closing)
    }
    else -> listOf(Gap.BOUNDARY, "${element.func}(", joined(element.shown.flatMap(::itemsOf), ", "), ")")
}
