/**
 * White space from markup. It vanishes at either end of the text, and of a run only the widest is written.
 * A boundary is a space only between letters or digits, which would otherwise join.
 */
private enum class Gap(val text: String) { NONE(""), BOUNDARY(" "), SPACE(" "), LINE("\n"), PARAGRAPH("\n\n") }

private fun joined(items: List<Any?>, separator: Any): List<Any?> = items.flatMap { listOf(separator, it) }.drop(1)

/** Collects the text of content. It keeps its own stack, since content can be deep. */
private class TextWriter {
    private val text = StringBuilder()
    private var gap = Gap.NONE
    private var settings: Map<String, JsonElement> = emptyMap()
    private var quoter = Quoter()
    private var quotations = 0
    private var formulas = 0
    private var figure: Shown? = null

    /** The list that the next item would go on with, and the numbers of the items around it. */
    private var enumeration: Enumeration? = null
    private var numbers: List<Long> = emptyList()

    /** A part is a string, a gap, JSON, something to run on the way, or a list of parts. */
    fun read(content: JsonElement): String {
        val pending = ArrayDeque<Any?>(listOf(content))
        while (pending.isNotEmpty()) {
            when (val part = pending.removeLast()) {
                is String -> write(part)
                is Gap -> widen(part)
                is Runnable -> part.run()
                is List<*> -> pending.addAll(part.asReversed())
                is JsonElement -> pending.addLast(part.text ?: shownOf(part, settings)?.let(::element))
            }
        }
        return text.toString()
    }

    private fun widen(wider: Gap) {
        gap = maxOf(gap, wider)
        if (wider >= Gap.LINE) quoter = Quoter() else if (wider == Gap.SPACE) quoter.before = ' '
    }

    private fun write(piece: String) {
        if (piece == "") return
        val needsGap = text.isNotEmpty() && when (gap) {
            Gap.BOUNDARY -> listOf(text.last(), piece[0]).all { it.isLetter() || it.isNumeric }
            Gap.SPACE -> text.last() != '\n' && piece != "\n"
            else -> true
        }
        if (needsGap) text.append(gap.text)
        val case = settings["text.case"].text
        text.append(if (case == "upper") piece.uppercase() else if (case == "lower") piece.lowercase() else piece)
        quoter.before = piece.last()
        gap = Gap.NONE
        enumeration = null
    }

    private fun element(element: Shown): Any {
        val outer = settings
        settings = element.settings
        val edge = if (element.isBlock) Gap.LINE else Gap.NONE
        widen(edge)
        return listOf(prose(element), edge, Runnable { settings = outer })
    }

    private fun prose(element: Shown): Any? {
        val (body, number) = element["body"] to element.told("number")
        return when (val reading = element.row.reading) {
            "shown" -> element.shown
            "unknown" -> body ?: element["child"] ?: element["children"]
            "entry" -> body ?: element["note"] ?: element["element"]
            "nothing" -> null
            "told" -> element.told("text")
            "space" -> Gap.SPACE
            "h" -> Gap.SPACE.takeIf { isPositive(element["amount"]) }
            "v" -> Gap.LINE
            "linebreak" -> "\n"
            "par" -> listOf(Gap.PARAGRAPH, element.shown, Gap.PARAGRAPH)
            "heading" -> listOf(number, Gap.SPACE, body)
            // The only strings among the children are the spacings of a stack.
            "lines" -> joined(itemsOf(element["children"]).filter { it.text == null }, Gap.LINE)
            "cells" -> joined(itemsOf(element["children"]), Gap.SPACE)
            "super", "sub" -> proseScript(reading == "super", body)
            "smartquote" -> smartquote(element)
            "quote" -> quote(element)
            "html" -> html(element.tag, body)
            "figure" -> {
                val outer = figure
                figure = element
                listOf(body, Gap.LINE, element["caption"], Runnable { figure = outer })
            }
            "caption" -> listOf(captionPrefix(element), body)
            "enum" -> {
                enumeration = Enumeration(element, numbers)
                listOf(joined(itemsOf(element["children"]), Gap.LINE), Runnable { enumeration = null })
            }
            "item" -> item(element)
            "equation" -> {
                formulas++
                listOf(body, Runnable { formulas-- }, number?.let { listOf(Gap.SPACE, it) })
            }
            else -> if (reading == "line" && formulas == 0) body else formula(element)
        }
    }

    /** `1st`, `Name®` and `H2O` read right without a mark. */
    private fun proseScript(isAbove: Boolean, body: JsonElement?): Any? {
        val own = coreOf(body).second
        if (isAbove) return if (own in BARE_SUPERSCRIPTS) body else script("^", body)
        val followsName = text.lastOrNull()?.let { it.isLetter() || it == ')' } == true
        return if (followsName && own != "" && own.all { it in '0'..'9' }) body else script("_", body)
    }

    private fun smartquote(element: Shown): String {
        val marks = ownMarks(settings, element["alternative"], element["quotes"])
        val isDouble = element["double"].flag != false
        if (marks != null && element["enabled"].flag != false) return quoter.quote(isDouble, marks)
        return if (isDouble) "\"" else "'"
    }

    private fun quote(element: Shown): Any {
        val isBlock = element["block"].flag == true
        val source = shownOf(element["attribution"])?.takeIf { isBlock }?.let { listOf(Gap.LINE, "—", Gap.SPACE, it.data) }
        if (!(element["quotes"].flag ?: !isBlock)) return listOf(element["body"], source)
        val marks = ownMarks(settings, settings["smartquote.alternative"], settings["smartquote.quotes"])
        val (opening, closing) = marks?.drop(2 - 2 * (quotations % 2)) ?: listOf("\"", "\"")
        quotations++
        return listOf(opening, element["body"], closing, Runnable { quotations-- }, source)
    }

    private fun html(tag: String, body: JsonElement?): Any? = when (tag) {
        "br" -> "\n"
        "sup", "sub" -> proseScript(tag == "sup", body)
        "p" -> listOf(Gap.PARAGRAPH, body, Gap.PARAGRAPH)
        "td", "th", "option" -> listOf(Gap.SPACE, body, Gap.SPACE)
        else -> body.takeIf { tag !in UNSEEN_TAGS }
    }

    /** `Figure 1: `, if the number is known. */
    private fun captionPrefix(caption: Shown): Any? {
        val owners = listOfNotNull(caption, figure)
        val number = owners.firstNotNullOfOrNull { it.told("number") } ?: return null
        val given = owners.firstNotNullOfOrNull { shownOf(it["supplement"]) }
        val word = if (given == null) figure?.told("supplement")?.takeIf { it != "" }
        else given.data.takeIf { given["text"].text != "" && given["children"] != JsonArray(emptyList()) }
        val usual = CAPTION_SEPARATORS.find { it.language == settings["text.lang"].text }?.separator ?: ": "
        return listOf(word?.let { listOf(it, "\u00a0") }, number, shownOf(caption["separator"])?.data ?: usual)
    }

    private fun item(element: Shown): Any {
        val body = element["body"]
        if (element.told("kind") != "enum") return body ?: listOf(element["term"], ":", Gap.SPACE, element["description"])
        val outer = numbers
        val list = enumeration ?: Enumeration(Shown(JsonObject(emptyMap()), "enum", settings), outer)
        val (inner, marker) = list.add(element)
        numbers = inner
        val goOn = Runnable {
            enumeration = list
            numbers = outer
        }
        return listOf(marker ?: element.told("number") ?: "${inner.last()}.", Gap.SPACE, body, goOn)
    }
}
