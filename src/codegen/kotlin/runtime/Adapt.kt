/**
 * JSON as the user's own classes need it: checked, without wrappers, and with the keys of their
 * properties. Left as it was, a wrapped dictionary would give each property its default.
 */
@OptIn(ExperimentalSerializationApi::class)
private fun adapted(json: JsonElement, descriptor: SerialDescriptor): JsonElement {
    if (json is JsonNull && descriptor.isNullable) return json
    val name = descriptor.serialName.removeSuffix("?")
    codecs[name]?.let { codec -> return json.also(codec::readField) }
    if (descriptor.isInline) return adapted(json, descriptor.getElementDescriptor(0))
    if (name.startsWith("kotlinx.serialization.json.")) return withoutWrappers(json)
    return when (descriptor.kind) {
        StructureKind.CLASS, StructureKind.OBJECT -> adaptedObject(json, descriptor)
        StructureKind.LIST -> {
            val items = json as? JsonArray ?: found("an array", json)
            JsonArray(items.mapIndexed { index, it -> at(index) { adapted(it, descriptor.getElementDescriptor(0)) } })
        }
        StructureKind.MAP -> {
            val entries = anyObject.read(json.unwrapped())
            JsonObject(entries.mapValues { at(it.key) { adapted(it.value, descriptor.getElementDescriptor(1)) } })
        }
        PolymorphicKind.SEALED -> {
            val (discriminator, subclasses) = descriptor.elementDescriptors.toList()
            val wanted = json.unwrapped()["type"]?.let { adapted(it, discriminator) }.text
            val subclass = subclasses.elementDescriptors.find { it.serialName == wanted }
            subclass?.let { adaptedObject(json, it) } ?: withoutWrappers(json)
        }
        PrimitiveKind.STRING -> JsonPrimitive(asPrinted(json) ?: string.read(json))
        SerialKind.ENUM -> (asPrinted(json) ?: json.text).let { word ->
            if (word in descriptor.elementNames) JsonPrimitive(word) else found(name.substringAfterLast('.'), json)
        }
        PrimitiveKind.BOOLEAN -> json.also { bool.read(it) }
        PrimitiveKind.INT -> json.also { int(Int.MIN_VALUE.toLong(), Int.MAX_VALUE.toLong()).read(it) }
        PrimitiveKind.BYTE, PrimitiveKind.SHORT, PrimitiveKind.LONG -> json.also { long.read(it) }
        PrimitiveKind.FLOAT, PrimitiveKind.DOUBLE -> JsonPrimitive(float.read(json))
        else -> withoutWrappers(json)
    }
}

@OptIn(ExperimentalSerializationApi::class)
private fun adaptedObject(json: JsonElement, descriptor: SerialDescriptor): JsonObject {
    val indices = 0 until descriptor.elementsCount
    val entries = json.unwrapped() as? JsonObject
    val name = descriptor.serialName.removeSuffix("?").substringAfterLast('.')

    // `cover-width` fills `coverWidth` too.
    val keys = indices.associateWith { index ->
        val own = descriptor.getElementName(index)
        val others = descriptor.getElementAnnotations(index).filterIsInstance<JsonNames>().flatMap { it.names.toList() }
        val hyphenated = own.replace("[A-Z]".toRegex()) { "-" + it.value.lowercase() }
        (listOf(own) + others + hyphenated).find { entries?.containsKey(it) == true }
    }
    val tag = tagOf(json)
    if (entries == null || ((tag.startsWith("func:") || tag in VALUE_TAGS) && keys.values.all { it == null })) {
        found(name, json, if (tag == "func:metadata") "; to load its `value`, query with `--field value`" else "")
    }
    val members = entries.filterKeys { it !in keys.values }.toMutableMap()
    for ((index, key) in keys) {
        val property = descriptor.getElementName(index)
        if (key != null) members[property] = at(key) { adapted(entries.getValue(key), descriptor.getElementDescriptor(index)) }
        else if (!descriptor.isElementOptional(index)) expected("a member `$property`")
    }
    return JsonObject(members)
}

private fun withoutWrappers(json: JsonElement): JsonElement = when (val inner = json.unwrapped()) {
    is JsonArray -> JsonArray(inner.map(::withoutWrappers))
    is JsonObject -> JsonObject(inner.mapValues { withoutWrappers(it.value) })
    else -> inner
}

/** What a [Text] holds. */
private fun textOf(json: JsonElement): String {
    if (json["func"].text == null) return json.text ?: asPrinted(json) ?: found("a string or content", json)
    checkContent(json)
    return TextWriter().read(json)
}
