object Typst {
    private val format = Json {
        ignoreUnknownKeys = true
        allowSpecialFloatingPointValues = true
    }

    /**
     * Reads the JSON of `typst query`, or tagged JSON, as a type such as `List<Post>`. The type of each
     * field decides its string.
     * @throws LoadException for a wrong shape.
     */
    inline fun <reified T> decode(text: String): T = decode(serializer<T>(), text)

    fun <T> decode(deserializer: DeserializationStrategy<T>, text: String): T = withTyped(true) {
        val json = format.parseToJsonElement(text.replace(SECOND_FUNC.toRegex(), "$1\"callback\""))
        format.decodeFromJsonElement(deserializer, adapted(json, deserializer.descriptor))
    }
}

/** Why JSON does not fit a type, and where in it. */
class LoadException internal constructor(val reason: String) : SerializationException() {
    /** A JSONPath, such as `$[0].date`. */
    var path: String = "$"
        internal set

    /** Whether it is a string of a plain export that only `typst-repr upgrade` reads. */
    internal var isUnread = false

    override val message: String get() = if (path == "$") reason else "$reason, at $path"
}

/** A field that takes a string or content, and holds its text. */
@Serializable(with = Text.Serializer::class)
data class Text(val value: String) : CharSequence by value, Comparable<Text> {
    override fun toString(): String = value

    override fun compareTo(other: Text): Int = value.compareTo(other.value)

    object Serializer : Codec<Text>({ Text(textOf(it)) }, { JsonPrimitive(it.value) })
}

/** A field that is present, and may be Typst's `none`. */
data class Nullable<out T : Any>(val value: T?)

/**
 * What an element keeps beside its fields, so that it is written back as it was. [fields] has those
 * that this file does not know, and those that hold a string of a plain export which only
 * `typst-repr upgrade` reads, such as a stroke.
 */
data class Extra(val fields: Map<String, Data> = emptyMap()) {
    /** The keys as they were loaded. */
    internal var order: List<String> = emptyList()

    operator fun get(key: String): Data? = fields[key]

    /** In the order in which they were loaded. Any other comes last. */
    internal fun <T> inOrder(members: Map<String, T>): Map<String, T> =
        order.filter { it in members }.associateWith { members.getValue(it) } + members
}
