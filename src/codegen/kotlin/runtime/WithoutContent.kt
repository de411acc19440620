/** Refuses what cannot be content, in the fields that show. */
private fun checkContent(part: JsonElement) {
    val element = shownOf(part)
    when {
        part is JsonArray -> part.forEachIndexed { index, item -> at(index) { checkContent(item) } }
        element != null -> for (key in element.row.shown.split(' ')) at(key) { element.data[key]?.let(::checkContent) }
        part !is JsonNull && part.text == null && tagOf(part) !in VALUE_TAGS -> found("content", part)
    }
}
