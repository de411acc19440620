// The parts of the Kotlin file that are written by hand.

export const about =
  'Read a whole export with `Json.decodeFromString<Data>(text)`. A field that is absent is `null`. ' +
  'Where JSON can also have `null`, the field is a `Nullable`.';

export const imports = `\
import java.time.LocalDate
import java.time.LocalDateTime
import java.time.LocalTime
import kotlin.reflect.KClass
import kotlinx.serialization.KSerializer
import kotlinx.serialization.Serializable
import kotlinx.serialization.SerializationException
import kotlinx.serialization.descriptors.SerialDescriptor
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder
import kotlinx.serialization.json.JsonArray
import kotlinx.serialization.json.JsonElement
import kotlinx.serialization.json.JsonNull
import kotlinx.serialization.json.JsonObject
import kotlinx.serialization.json.JsonPrimitive

/** A field that is present, and may be Typst's \`none\`. */
data class Nullable<out T : Any>(val value: T?)`;

/** By the name of their class. */
export const methods: Readonly<Record<string, string>> = {
  Datetime: `\
/** The date, if there is one. */
fun toLocalDate(): LocalDate? =
    if (year == null || month == null || day == null) null else LocalDate.of(year, month, day)

/** The time, if there is one. */
fun toLocalTime(): LocalTime? =
    if (hour == null || minute == null || second == null) null else LocalTime.of(hour, minute, second)

/** The date at its time, or else at midnight, if there is a date. */
fun toLocalDateTime(): LocalDateTime? = toLocalDate()?.atTime(toLocalTime() ?: LocalTime.MIDNIGHT)`,
  Duration: `\
fun toJavaDuration(): java.time.Duration =
    java.time.Duration.ofDays(weeks * 7 + days).plusHours(hours).plusMinutes(minutes).plusSeconds(seconds)`,
};

export const support = `\
// How the classes above are read and written. The generated serializers of kotlinx.serialization
// cannot check a class's own tag, nest two tags, or keep an object that does not fit.

/** Makes a [T] from JSON, and JSON from a [T]. */
open class Codec<T> internal constructor(
    internal val read: (JsonElement) -> T,
    internal val write: (T) -> JsonElement,
) : KSerializer<T> {
    override val descriptor: SerialDescriptor get() = JsonElement.serializer().descriptor

    override fun deserialize(decoder: Decoder): T =
        read(decoder.decodeSerializableValue(JsonElement.serializer()))

    override fun serialize(encoder: Encoder, value: T) =
        encoder.encodeSerializableValue(JsonElement.serializer(), write(value))

    /** The classes that this stands for in a union. */
    internal open val variants: List<VariantCodec<*>> get() = emptyList()
}

/** A class that a union chooses for JSON with one of these [tags]. */
open class VariantCodec<T : Any> internal constructor(
    internal val type: KClass<T>,
    internal val tags: List<String>,
    codec: Codec<T>,
) : Codec<T>(codec.read, codec.write) {
    override val variants: List<VariantCodec<*>> get() = listOf(this)

    internal fun writeAny(value: Any): JsonElement = write(type.javaObjectType.cast(value))
}

/** The members are named late, because they can lead back to the union. */
open class UnionCodec<T : Any> private constructor(private val union: Union<T>) :
    Codec<T>(union::read, union::write) {
    internal constructor(
        type: KClass<T>,
        isUnknown: (JsonObject) -> Boolean = { false },
        members: () -> List<Codec<out T>>,
    ) : this(Union(type, isUnknown, members))

    override val variants: List<VariantCodec<*>> get() = union.variants
}

private class Union<T : Any>(
    private val type: KClass<T>,
    private val isUnknown: (JsonObject) -> Boolean,
    members: () -> List<Codec<out T>>,
) {
    val variants by lazy { members().flatMap { it.variants } }
    private val byTag by lazy { variants.flatMap { one -> one.tags.map { it to one } }.toMap() }
    private val byClass by lazy { variants.associateBy { it.type.java } }

    fun read(json: JsonElement): T {
        val tag = tagOf(json)
        val variant = byTag[tag] ?: byTag[tag.substringBefore(':')]
        val value = try {
            (variant ?: expected(type.java.simpleName)).read(json)
        } catch (misfit: Misfit) {
            if (json is JsonObject && isUnknown(json)) Unknown(json) else throw misfit
        }
        return type.java.cast(value)
    }

    fun write(value: T): JsonElement = byClass.getValue(value.javaClass).writeAny(value)
}

private class Misfit(val expected: String, val path: String = "") :
    SerializationException("expected $expected" + if (path.isEmpty()) "" else " in $path")

private fun expected(what: String): Nothing = throw Misfit(what)

private inline fun <T> at(step: Any, read: () -> T): T =
    try {
        read()
    } catch (misfit: Misfit) {
        throw Misfit(misfit.expected, ".$step\${misfit.path}")
    }

private val JsonElement?.text: String? get() = (this as? JsonPrimitive)?.takeIf { it.isString }?.content
private val JsonElement.literal: String? get() = (this as? JsonPrimitive)?.takeUnless { it.isString }?.content

/** Text that could name a type or an element. Other text belongs to a plain dictionary. */
private val JsonElement?.asName: String?
    get() = text?.takeIf { it.isNotEmpty() && it.all { c -> c.isLetterOrDigit() || c in "-_." || c.code > 127 } }

/** What a union chooses its class by. */
private fun tagOf(json: JsonElement): String = when (json) {
    is JsonNull -> "null"
    is JsonArray -> "list"
    is JsonObject -> json["type"].asName?.let { listOfNotNull("type", it, json["kind"].text).joinToString(":") }
        ?: json["func"].asName?.let { "func:$it" }
        ?: "object"
    is JsonPrimitive -> when {
        json.isString -> "string"
        json.content.toBooleanStrictOrNull() != null -> "bool"
        json.content.toLongOrNull() != null -> "int"
        else -> "float"
    }
}

private fun tagged(tag: String, key: String, member: JsonElement) =
    JsonObject(mapOf("type" to JsonPrimitive(tag), key to member))

/** The member of what [tagged] makes. */
private fun JsonElement.untagged(tag: String, key: String): JsonElement? =
    (this as? JsonObject)?.takeIf { it.size == 2 && it["type"].text == tag }?.get(key)

/** A dictionary without its wrapper, if it has one. */
private fun JsonObject.unwrapped(): JsonObject? = untagged("dictionary", "entries") as? JsonObject

/** An upgrade writes an element that it does not know as a dictionary. */
private fun hasFunc(json: JsonObject): Boolean = (json.unwrapped() ?: json)["func"].text != null

private fun <T, U> Codec<T>.map(from: (T) -> U, to: (U) -> T) =
    Codec<U>({ from(read(it)) }, { write(to(it)) })

private fun <T> Codec<T>.check(what: String, test: (T) -> Boolean) =
    map({ if (test(it)) it else expected(what) }, { it })

private val anyObject = Codec<JsonObject>({ it as? JsonObject ?: expected("an object") }, { it })
private val none = Codec<Unit>({ if (it !is JsonNull) expected("null") }, { JsonNull })
private val bool = Codec({ it.literal?.toBooleanStrictOrNull() ?: expected("a boolean") }, { JsonPrimitive(it) })
private val long = Codec({ it.literal?.toLongOrNull() ?: expected("an integer") }, { JsonPrimitive(it) })
private val string = Codec({ it.text ?: expected("a string") }, { JsonPrimitive(it) })

private val nonFiniteNames = setOf("Infinity", "-Infinity", "NaN")

/** A member of a value. JSON holds it as a string if it is not finite. */
private val number = Codec<Double>(
    { json ->
        val finite = json.literal?.toDoubleOrNull()?.takeIf { it.isFinite() }
        finite ?: json.text?.takeIf { it in nonFiniteNames }?.toDouble() ?: expected("a number")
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

/** Before Java 19, \`toString\` can give a large number more digits than it needs. */
private fun shortestDigits(number: Double) =
    (15..17).map { number.toBigDecimal().round(java.math.MathContext(it)) }.first { it.toDouble() == number }

/** Typst's own float. JSON holds it as an object if it is not finite. */
private val float = Codec<Double>(
    { json -> number.read(json.untagged("float", "value")?.takeIf { it.text != null } ?: json) },
    { if (it.isFinite()) JsonPrimitive(it) else tagged("float", "value", number.write(it)) },
)

private fun long(min: Long, max: Long) = long.check("$min to $max") { it in min..max }

private fun int(min: Long, max: Long) = long(min, max).map(Long::toInt, Int::toLong)

private fun string(pattern: String) = string.check("a match of $pattern", pattern.toRegex()::containsMatchIn)

private fun <T : Enum<T>> keywords(all: () -> List<T>, word: (T) -> String) =
    string.map({ text -> all().find { word(it) == text } ?: expected("a known keyword") }, word)

private fun <T : Any> nullable(codec: Codec<T>) = Codec<T?>(
    { if (it is JsonNull) null else codec.read(it) },
    { it?.let(codec.write) ?: JsonNull },
)

private fun <T : Any> present(codec: Codec<T>) = nullable(codec).map({ Nullable(it) }, { it.value })

private fun <T> list(item: Codec<T>, min: Int = 0) = Codec<List<T>>(
    { json ->
        val items = json as? JsonArray ?: expected("an array")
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

/** Takes the members of an object, and refuses it if any is left. */
private class Reader(private var json: JsonObject) {
    private var left = json.toMutableMap()

    fun tag(key: String, tag: String) {
        if (left.remove(key).text != tag) expected("the $key \`$tag\`")
    }

    /** Goes into the wrapper of a dictionary, and tells whether there was none. */
    fun plain(): Boolean {
        json = json.unwrapped() ?: return true
        left = json.toMutableMap()
        return false
    }

    /** The keys of a group are present or absent together, and at least one group is present. */
    fun groups(vararg groups: List<String>) {
        val present = groups.filter { keys -> keys.any { it in json } }
        if (present.isEmpty() || !json.keys.containsAll(present.flatten())) {
            expected("all the members of one or more of \${groups.toList()}")
        }
    }

    fun <T> required(key: String, codec: Codec<T>): T {
        val member = left.remove(key) ?: expected("a member \`$key\`")
        return at(key) { codec.read(member) }
    }

    fun <T : Any> optional(key: String, codec: Codec<T>): T? = if (key in left) required(key, codec) else null

    fun <T> rest(codec: Codec<T>): Map<String, T> = left.keys.toList().associateWith { required(it, codec) }

    fun finish() {
        if (left.isNotEmpty()) expected("no member \`\${left.keys.first()}\`")
    }
}

private class Writer {
    private val members = mutableMapOf<String, JsonElement>()
    private var isWrapped = false

    fun tag(key: String, tag: String) = required(key, string, tag)

    fun plain(isPlain: Boolean) {
        isWrapped = !isPlain
    }

    fun <T> required(key: String, codec: Codec<T>, member: T) {
        members[key] = codec.write(member)
    }

    fun <T : Any> optional(key: String, codec: Codec<T>, member: T?) {
        if (member != null) required(key, codec, member)
    }

    fun <T> rest(codec: Codec<T>, entries: Map<String, T>) {
        for ((key, entry) in entries) required(key, codec, entry)
    }

    fun finish() = if (isWrapped) tagged("dictionary", "entries", JsonObject(members)) else JsonObject(members)
}`;
