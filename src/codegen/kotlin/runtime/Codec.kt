// How the classes above are read and written. The generated serializers of kotlinx.serialization
// cannot check a class's own tag, nest two tags, or keep an object that does not fit.

/** Makes a [T] from JSON, and JSON from a [T]. */
open class Codec<T> internal constructor(
    internal val read: (JsonElement) -> T,
    internal val write: (T) -> JsonElement,
) : KSerializer<T> {
    @OptIn(ExperimentalSerializationApi::class)
    override val descriptor: SerialDescriptor by lazy {
        codecs[javaClass.name] = this
        SerialDescriptor(javaClass.name, JsonElement.serializer().descriptor)
    }

    override fun deserialize(decoder: Decoder): T =
        readField(decoder.decodeSerializableValue(JsonElement.serializer()))

    override fun serialize(encoder: Encoder, value: T) =
        encoder.encodeSerializableValue(JsonElement.serializer(), write(value))

    /** The classes that this stands for in a union. */
    internal open val variants: List<VariantCodec<*>> get() = emptyList()

    private val claimed by lazy { variants.flatMapTo(HashSet()) { it.tags } }

    /** Reads a field of the user's own. Only the typed load takes its old string. */
    internal fun readField(json: JsonElement): T {
        val tag = tagOf(json)
        val name = javaClass.enclosingClass?.simpleName.orEmpty()
        return when {
            claimed.isEmpty() || tag in claimed -> read(json)
            tag == "string" && !isTyped.get() ->
                found(name, json, "; only `Typst.decode` reads the strings of a plain export")
            tag == "type:dictionary" && isTyped.get() -> found(name, json)
            // An upgrade guesses the plainest reading of a string, such as a length for a stroke.
            tag in VALUE_TAGS && isTyped.get() && "type:stroke" in claimed ->
                read(tagged("stroke", (if (tag == "type:length") "thickness" else "paint") to json))
            else -> read(json)
        }
    }
}

/** Each codec that a class of the user's own has met, by the name of its descriptor. */
private val codecs = ConcurrentHashMap<String, Codec<*>>()

/** Whether [Typst.decode] is reading. A decoder has no other way to tell a serializer. */
private val isTyped = ThreadLocal.withInitial { false }

private inline fun <T> withTyped(value: Boolean, read: () -> T): T {
    val outer = isTyped.get()
    isTyped.set(value)
    try {
        return read()
    } finally {
        isTyped.set(outer)
    }
}

/** A class that a union chooses for JSON with one of these [tags]. */
open class VariantCodec<T : Any> internal constructor(
    internal val type: KClass<T>,
    internal val tags: List<String>,
    internal val codec: Codec<T>,
) : Codec<T>({ readVariant(it, type, tags, codec) }, codec.write) {
    override val variants: List<VariantCodec<*>> get() = listOf(this)

    internal fun writeAny(value: Any): JsonElement = write(type.javaObjectType.cast(value))
}

private fun <T : Any> readVariant(json: JsonElement, type: KClass<T>, tags: List<String>, codec: Codec<T>): T {
    val takesAnyObject = tags.isEmpty() || "object" in tags || "func" in tags
    if (tagOf(json) in tags || (json is JsonObject && takesAnyObject)) return codec.read(json)
    return readUnclaimed(json, type, tags) { readVariant(it, type, tags, codec) }
}

/** JSON that is not tagged for a type can still be its old string, or a part of a relative length. */
private fun <T> readUnclaimed(json: JsonElement, type: KClass<*>, tags: Collection<String>, read: (JsonElement) -> T): T {
    if (json is JsonObject && "type:relative" in tags && tagOf(json) in listOf("type:length", "type:ratio")) {
        val part = Value.Serializer.write(Value.Serializer.read(json)) as JsonObject
        val zeros = listOf("percent", "pt", "em").associateWith { JsonPrimitive(0) }
        return read(JsonObject(zeros + part + tagged("relative")))
    }
    val text = json.text ?: found(type.java.simpleName, json)
    val isModule = "type:module" in tags && (text.startsWith("<module ") || text == "<module>")
    try {
        if (!isModule) readOldString(text)?.let { return read(it) }
    } catch (_: LoadException) {
        // The message below names the string itself.
    }
    if (UNREAD_TAGS.none { it in tags }) found(type.java.simpleName, json)
    val hint = "to read this string, pass the export through `typst-repr upgrade`"
    throw LoadException("expected ${type.java.simpleName}, found ${described(json)}; $hint").apply { isUnread = true }
}
