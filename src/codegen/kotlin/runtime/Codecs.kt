private fun <T, U> Codec<T>.map(from: (T) -> U, to: (U) -> T) =
    Codec<U>({ from(read(it)) }, { write(to(it)) })

private fun <T> Codec<T>.check(what: String, test: (T) -> Boolean) =
    map({ if (test(it)) it else expected(what) }, { it })

private val anyObject = Codec<JsonObject>({ it as? JsonObject ?: found("an object", it) }, { it })
private val none = Codec<Unit>({ if (it !is JsonNull) found("null", it) }, { JsonNull })
private val bool = Codec({ it.flag ?: found("a boolean", it) }, { JsonPrimitive(it) })
private val long = Codec({ it.literal?.toLongOrNull() ?: found("an integer", it) }, { JsonPrimitive(it) })
private val string = Codec({ it.text ?: found("a string", it) }, { JsonPrimitive(it) })

private val nonFiniteNames = setOf("Infinity", "-Infinity", "NaN")

/** A member of a value. JSON holds it as a string if it is not finite. */
private val number = Codec<Double>(
    { json ->
        val finite = json.literal?.toDoubleOrNull()?.takeIf { it.isFinite() }
        finite ?: json.text?.takeIf { it in nonFiniteNames }?.toDouble() ?: found("a number", json)
    },
    {
        when {
            !it.isFinite() -> JsonPrimitive(it.toString())
            it.toLong().toDouble().equals(it) && kotlin.math.abs(it) < 9e18 ->
                JsonPrimitive(shortestDigits(it).toLong())
            else -> JsonPrimitive(it)
        }
    },
)

/** Before Java 19, `toString` can give a large number more digits than it needs. */
private fun shortestDigits(number: Double) =
    (1..17).asSequence()
        .map { java.math.BigDecimal(number).round(java.math.MathContext(it)) }
        .first { it.toDouble() == number }

/** Typst's own float. JSON holds it as an object if it is not finite. */
private val float = Codec<Double>(
    { json -> number.read(json.untagged("float", "value")?.takeIf { it.text != null } ?: json) },
    { if (it.isFinite()) JsonPrimitive(it) else tagged("float", "value" to number.write(it)) },
)

private fun long(min: Long, max: Long) = long.check("$min to $max") { it in min..max }

private fun int(min: Long, max: Long) = long(min, max).map(Long::toInt, Int::toLong)

private fun string(pattern: String) = string.check("a match of $pattern", pattern.toRegex()::containsMatchIn)

private fun <T : Enum<T>> keywords(all: () -> List<T>, word: (T) -> String) =
    string.map({ text -> all().find { word(it) == text } ?: found("a keyword", JsonPrimitive(text)) }, word)

private fun <T : Any> nullable(codec: Codec<T>) = Codec<T?>(
    { if (it is JsonNull) null else codec.read(it) },
    { it?.let(codec.write) ?: JsonNull },
)

private fun <T : Any> present(codec: Codec<T>) = nullable(codec).map({ Nullable(it) }, { it.value })

private fun <T> list(item: Codec<T>, min: Int = 0) = Codec<List<T>>(
    { json ->
        val items = json as? JsonArray ?: found("an array", json)
        if (items.size < min) expected("$min or more items")
        items.mapIndexed { index, it -> at(index) { item.read(it) } }
    },
    { JsonArray(it.map(item.write)) },
)

private fun <T> pair(item: Codec<T>) =
    list(item).check("two items") { it.size == 2 }.map({ it[0] to it[1] }, { it.toList() })

private fun <T> map(entry: Codec<T>) = members<Map<String, T>>({ rest(entry) }, { rest(entry, it) })

private fun <T> members(read: Reader.() -> T, write: Writer.(T) -> Unit) = Codec<T>(
    { json -> Reader(anyObject.read(json)).run { read().also { finish() } } },
    { value -> Writer().apply { write(value) }.finish() },
)
