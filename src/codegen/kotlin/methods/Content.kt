/**
 * The text, without its formatting. Footnotes and hidden content are left out. Numbers, references
 * and contexts are read from `resolved`.
 */
fun plainText(): String = TextWriter().read(Serializer.write(this))
