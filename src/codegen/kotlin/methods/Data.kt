/**
 * Every element in it, itself too, parents first and in order. It enters every field, and lists,
 * dictionaries and an [Unknown].
 */
fun walk(): Sequence<Content> = elementsIn(this)
