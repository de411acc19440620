/** What a union loads as [Unknown] if it fits no variant. */
internal enum class Forgives { NOTHING, ELEMENT, OBJECT }

/** The members are named late, because they can lead back to the union. */
open class UnionCodec<T : Any> private constructor(private val union: Union<T>) :
    Codec<T>(union::read, union::write) {
    internal constructor(
        type: KClass<T>,
        forgives: Forgives = Forgives.NOTHING,
        members: () -> List<Codec<out T>>,
    ) : this(Union(type, forgives, members))

    override val variants: List<VariantCodec<*>> get() = union.variants
}

private class Union<T : Any>(
    private val type: KClass<T>,
    private val forgives: Forgives,
    members: () -> List<Codec<out T>>,
) {
    val variants by lazy { members().flatMap { it.variants } }
    private val byTag by lazy { variants.flatMap { one -> one.tags.map { it to one } }.toMap() }
    private val byClass by lazy { variants.associateBy { it.type.java } }

    fun read(json: JsonElement): T {
        val tag = tagOf(json)
        val variant = byTag[tag] ?: byTag[tag.substringBefore(':')]
        val value = try {
            when {
                variant == null -> readUnclaimed(json, type, byTag.keys, ::read)
                // Any object is data, so nothing inside data is an error, in the typed load too.
                forgives == Forgives.OBJECT -> withTyped(false) { variant.codec.read(json) }
                else -> variant.codec.read(json)
            }
        } catch (misfit: LoadException) {
            // A string that is no keyword can be a value.
            if (variant != null && tag == "string") readUnclaimed(json, type, byTag.keys, ::read)
            else unknown(json, misfit, isKnown = variant != null)
        }
        return type.java.cast(value)
    }

    /**
     * The typed load forgives only an element that is newer than this file. An upgrade wraps such an
     * element as a dictionary.
     */
    private fun unknown(json: JsonElement, misfit: LoadException, isKnown: Boolean): Unknown {
        val isElement = json.unwrapped()["func"].text != null && !(isKnown && isTyped.get())
        val isForgiven = forgives == Forgives.OBJECT || (forgives == Forgives.ELEMENT && isElement)
        if (json !is JsonObject || !isForgiven) throw misfit
        val newer = "expected an element or a type that this file knows, found ${described(json)}"
        return Unknown(json).apply { reason = if (isKnown) misfit.message else newer }
    }

    fun write(value: T): JsonElement {
        val variant = byClass[value.javaClass] ?: return (value as Unknown).json
        return variant.writeAny(value)
    }
}
