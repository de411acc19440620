private fun expected(what: String): Nothing = throw LoadException("expected $what")

private fun found(what: String, json: JsonElement, hint: String = ""): Nothing =
    expected("$what, found ${described(json)}$hint")

private fun described(json: JsonElement): String {
    val tag = tagOf(json).split(':')
    return when {
        json is JsonArray -> "an array"
        json !is JsonObject -> json.toString().let { if (it.length <= 60) it else it.take(60) + "…" }
        tag[0] == "func" -> "the element \"${tag[1]}\""
        tag[0] == "type" && tag[1] != "dictionary" -> "the type \"${tag[1]}\""
        else -> "a dictionary"
    }
}

private inline fun <T> at(step: Any, read: () -> T): T =
    try {
        read()
    } catch (misfit: LoadException) {
        misfit.path = (if (step is Int) "$[$step]" else "$.$step") + misfit.path.drop(1)
        throw misfit
    }

private operator fun JsonElement?.get(key: String): JsonElement? = (this as? JsonObject)?.get(key)

private val JsonElement?.text: String? get() = (this as? JsonPrimitive)?.takeIf { it.isString }?.content
private val JsonElement?.literal: String? get() = (this as? JsonPrimitive)?.takeUnless { it.isString }?.content
private val JsonElement?.flag: Boolean? get() = literal?.toBooleanStrictOrNull()

/** Text that could name a type or an element. Other text belongs to a plain dictionary. */
private val JsonElement?.asName: String?
    get() = text?.takeIf { it.isNotEmpty() && it.all { c -> c.isLetterOrDigit() || c in "-_." || c.code > 127 } }

/** What a union chooses its class by. */
private fun tagOf(json: JsonElement): String = when (json) {
    is JsonNull -> "null"
    is JsonArray -> "list"
    is JsonObject -> json["func"].asName?.let { "func:$it" }
        ?: json["type"].asName?.let { listOfNotNull("type", it, json["kind"].text).joinToString(":") }
        ?: "object"
    is JsonPrimitive -> when {
        json.isString -> "string"
        json.content.toBooleanStrictOrNull() != null -> "bool"
        json.content.toLongOrNull() != null -> "int"
        else -> "float"
    }
}

private fun tagged(tag: String, vararg members: Pair<String, JsonElement>) =
    JsonObject(mapOf("type" to JsonPrimitive(tag), *members))

/** The only member of what [tagged] makes. */
private fun JsonElement.untagged(tag: String, key: String): JsonElement? =
    (this as? JsonObject)?.takeIf { it.size == 2 && it["type"].text == tag }?.get(key)

/** A dictionary without its wrapper, and anything else as it is. */
private fun JsonElement.unwrapped(): JsonElement = untagged("dictionary", "entries") as? JsonObject ?: this
