private val ENGLISH_MARKS = listOf("‘", "’", "“", "”")

/** The single and double quotation marks. Plain text has straight ones for those of English. */
private fun ownMarks(settings: Map<String, JsonElement>, alternative: JsonElement?, quotes: JsonElement?): List<String>? {
    val language = settings["text.lang"].text
    val region = settings["text.region"].text ?: if (language == "es") "ES" else ""
    val row = listOf("$language-$region", language).firstNotNullOfOrNull { name -> QUOTE_MARKS.find { name in it.languages.split(' ') } }
    val marks = (if (alternative.flag == true) row?.alternative else row?.usual)?.split('|') ?: ENGLISH_MARKS
    val given = listOf("single", "double").flatMap { key -> List(2) { (quotes?.unwrapped()[key] as? JsonArray)?.getOrNull(it).text } }
    return marks.zip(given) { mark, own -> own ?: mark }.takeIf { it != ENGLISH_MARKS }
}

private val Char.isNumeric get() = category.code[0] == 'N'

/** Tells an opening quote from a closing one, an apostrophe and a prime. */
private class Quoter {
    var before = ' '

    /** For each quote that is open, whether it is a double one. */
    private val open = ArrayDeque<Boolean>()

    fun quote(isDouble: Boolean, marks: List<String>): String {
        val first = if (isDouble) 2 else 0
        if (open.lastOrNull() != isDouble) {
            if (before.isNumeric) return if (isDouble) "″" else "′"
            if (!isDouble && before.isLetter()) return "’"
        } else if (!before.isWhitespace() && before !in "([{") {
            open.removeLast()
            return marks[first + 1]
        }
        open.addLast(isDouble)
        return marks[first]
    }
}

private fun letters(number: Long): String = (if (number > 26) letters((number - 1) / 26) else "") + ('a' + ((number - 1) % 26).toInt())

private fun roman(number: Long): String =
    ROMAN_NUMERALS.find { it.worth <= number }?.let { it.numeral + roman(number - it.worth) }.orEmpty()

private fun counted(symbol: Char, number: Long): String? {
    if (symbol == '1') return number.toString()
    if (number < 1 || (symbol in "iI" && number >= 4000)) return null
    val text = if (symbol in "iI") roman(number) else letters(number)
    return if (symbol.isUpperCase()) text.uppercase() else text
}

/** The marker of the item that [numbers] lead to, if the pattern counts in 1, a, A, i and I. */
private fun markerOf(pattern: String, numbers: List<Long>, isFull: Boolean): String? {
    val symbols = pattern.filter { it in "1aAiI" }
    if (symbols == "" || pattern.any { it == '*' || (it > '~' && (it.isLetter() || it.isNumeric)) }) return null
    val prefixes = pattern.split(*"1aAiI".toCharArray())
    val pieces = numbers.withIndex().drop(if (isFull) 0 else numbers.lastIndex).map { (depth, number) ->
        // The last piece repeats, and then the suffix stands in for a prefix that it lacks.
        val piece = minOf(depth, symbols.lastIndex)
        val prefix = if (!isFull) prefixes[0] else prefixes[piece].ifEmpty { if (depth > piece) prefixes.last() else "" }
        prefix + (counted(symbols[piece], number) ?: return null)
    }
    return pieces.joinToString("") + prefixes.last()
}

/** Counts the items of one numbered list: an `enum`, or loose items in a row. */
private class Enumeration(private val list: Shown, private val outer: List<Long>) {
    private val isReversed = list["reversed"].flag == true
    private var next = countOf(list["start"]) ?: if (isReversed) list["children"]?.let { itemsOf(it).size.toLong() } else 1

    /** The numbers that lead to this item, and its marker if that can be told. */
    fun add(item: Shown): Pair<List<Long>, String?> {
        val number = countOf(item["number"]) ?: next ?: return outer + 1 to null
        next = maxOf(0, if (isReversed) number - 1 else number + 1)
        val pattern = if (list["numbering"] == null) "1." else list["numbering"].text
        return outer + number to pattern?.let { markerOf(it, outer + number, list["full"].flag == true) }
    }
}
