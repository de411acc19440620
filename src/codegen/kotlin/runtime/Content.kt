private fun checkContent(json: JsonElement) {
    withTyped(true) { Content.Serializer.read(json) }
}

private fun elementsIn(data: Data): Sequence<Content> = sequence {
    val pending = ArrayDeque<Any?>(listOf(data))
    while (pending.isNotEmpty()) {
        val node = pending.removeLast()
        if (node is Content && (node !is Unknown || node.json.unwrapped()["func"].text != null)) yield(node)
        val parts = when (node) {
            null -> emptyList()
            is List<*> -> node
            is Map<*, *> -> node.values.toList()
            is Nullable<*> -> listOf(node.value)
            is Unknown -> anyObject.read(node.json.unwrapped()).values.map(Data.Serializer.read)
            else -> partsOf(node)
        }
        pending.addAll(parts.asReversed())
    }
}

/** An element's fields, in the order in which they were loaded. */
private fun Extra.around(vararg known: Pair<String, Any?>): List<Any?> =
    inOrder(mapOf(*known).filterValues { it != null } + fields).values.toList()
