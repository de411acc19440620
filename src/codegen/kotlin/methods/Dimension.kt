/**
 * The size in points. [em] is the font size and [base] is what 100% stands for, each in points.
 * @throws IllegalArgumentException if one is needed and not given.
 */
fun toPt(em: Double? = null, base: Double? = null): Double = pointsOf(Serializer.write(this), em, base)
