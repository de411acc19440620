private val rowsByFunc by lazy { ELEMENTS.groupBy { it.func } }

/** An element as JSON holds it, with its row of the table and the set rules in force for it. */
private class Shown(val data: JsonObject, val func: String, outer: Map<String, JsonElement>) {
    val settings = (data["resolved"]["set"] as? JsonObject)?.let { outer + it } ?: outer

    // Of the elements that share a name, it is the first that has all of these fields.
    val row = rowsByFunc[func].orEmpty().let { rows ->
        val keys = data.keys.filter { key -> rows.any { key in it.fields.split(' ') } }
        rows.find { it.fields.split(' ').containsAll(keys) } ?: ElementsRow(func, "", "unknown", false, "", "")
    }

    val shown get() = row.shown.split(' ').map { data[it] }
    val tag get() = data["tag"].text.orEmpty().lowercase()
    val isBlock get() = if (row.reading == "html") tag in BLOCK_TAGS else row.block || this["block"].flag == true

    /** A field that is present and not `null`: its own, or else the one that a set rule gives it. */
    operator fun get(key: String): JsonElement? = (data[key] ?: settings["${row.name}.$key"]).takeIf { it !is JsonNull }

    fun told(key: String): String? = data["resolved"][key].text
}

/** An upgrade wraps an element that it does not know as a dictionary. */
private fun shownOf(part: JsonElement?, settings: Map<String, JsonElement> = emptyMap()): Shown? {
    val data = part?.unwrapped() as? JsonObject ?: return null
    return data["func"].text?.let { Shown(data, it, settings) }
}

private fun itemsOf(part: JsonElement?): List<JsonElement> =
    part as? JsonArray ?: listOfNotNull(part.takeIf { it !is JsonNull })

/** The name and the own text of the element inside any wrappers that only change its look. */
private fun coreOf(part: JsonElement?): Pair<String, String> {
    val element = shownOf(part) ?: return "" to part.text.orEmpty()
    return if (element.func in LOOKS) coreOf(element.shown[0]) else element.func to element["text"].text.orEmpty()
}

private fun isPositive(amount: JsonElement?): Boolean {
    val value = amount.text?.let { readOldString(it) ?: return true } ?: amount
    return UNITS.keys.any { (value.amount(it) ?: 0.0) > 0 }
}

private fun countOf(field: JsonElement?): Long? = field.literal?.toLongOrNull()?.takeIf { it >= 0 }
