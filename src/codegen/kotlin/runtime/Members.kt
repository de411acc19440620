/** Takes the members of an object, and refuses it if any is left. */
private class Reader(private var json: JsonObject) {
    private var left = json.toMutableMap()

    fun tag(key: String, tag: String) {
        if (left.remove(key).text != tag) expected("the $key `$tag`")
    }

    /** Goes into the wrapper of a dictionary, and tells whether there was none. */
    fun plain(): Boolean {
        json = json.untagged("dictionary", "entries") as? JsonObject ?: return true
        left = json.toMutableMap()
        return false
    }

    /** The keys of a group are present or absent together, and at least one group is present. */
    fun groups(vararg groups: List<String>) {
        val present = groups.filter { keys -> keys.any { it in json } }
        if (present.isEmpty() || !json.keys.containsAll(present.flatten())) {
            expected("all the members of one or more of ${groups.toList()}")
        }
    }

    fun <T> required(key: String, codec: Codec<T>): T {
        val member = left.remove(key) ?: expected("a member `$key`")
        return at(key) { codec.read(member) }
    }

    fun <T : Any> optional(key: String, codec: Codec<T>): T? = if (key in left) required(key, codec) else null

    /** Like [optional], but it leaves an old string that is not read to [extra]. */
    fun <T : Any> kept(key: String, codec: Codec<T>): T? =
        try {
            optional(key, codec)
        } catch (misfit: LoadException) {
            if (!misfit.isUnread) throw misfit
            left[key] = json.getValue(key)
            null
        }

    /** Like [required], for a field whose old string holds next to nothing, such as `(..) => ..`. */
    fun <T> placeholder(key: String, codec: Codec<T>): T =
        try {
            required(key, codec)
        } catch (misfit: LoadException) {
            misfit.isUnread = false
            val value = json[key].text?.let { placeholderOf(it, codec) } ?: throw misfit
            at(key) { codec.read(value) }
        }

    fun extra(): Extra = Extra(rest(Data.Serializer)).apply { order = json.keys.toList() }

    fun <T> rest(codec: Codec<T>): Map<String, T> = left.keys.toList().associateWith { required(it, codec) }

    fun finish() {
        if (left.isNotEmpty()) expected("no member `${left.keys.first()}`")
    }
}

private class Writer {
    private var members = mutableMapOf<String, JsonElement>()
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

    fun <T : Any> kept(key: String, codec: Codec<T>, member: T?) = optional(key, codec, member)

    fun <T> placeholder(key: String, codec: Codec<T>, member: T) = required(key, codec, member)

    fun extra(extra: Extra) {
        rest(Data.Serializer, extra.fields - members.keys)
        members = extra.inOrder(members).toMutableMap()
    }

    fun finish() = if (isWrapped) tagged("dictionary", "entries" to JsonObject(members)) else JsonObject(members)
}
