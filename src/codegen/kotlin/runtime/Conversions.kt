private fun JsonElement?.amount(key: String): Double? =
    this[key].let { it.literal ?: it.text }?.toDoubleOrNull()

private fun pointsOf(size: JsonElement, em: Double?, base: Double?): Double {
    val (pt, ems, percent) = listOf("pt", "em", "percent").map { size.amount(it) ?: 0.0 }
    require(ems == 0.0 || em != null) { "${ems}em depends on the font size; pass it in points, as in em = 11.0" }
    require(percent == 0.0 || base != null) { "$percent% depends on what 100% is; pass it, as in base = 400.0" }
    return pt + ems * (em ?: 0.0) + percent * (base ?: 0.0) / 100
}

private fun fromLinear(channel: Double): Double =
    if (channel > 0.0031308) 1.055 * channel.pow(1 / 2.4) - 0.055 else channel * 12.92

private fun fromOklab(lightness: Double, a: Double, b: Double): List<Double> {
    val (long, medium, short) = OKLAB_TO_CONES.map { (lightness / 100 + it.a * a + it.b * b).pow(3) }
    return CONES_TO_RGB.map { fromLinear(it.long * long + it.medium * medium + it.short * short) }
}

/** The colour of this hue whose channels span [chroma], up to [brightest]. */
private fun fromHue(hue: Double, brightest: Double, chroma: Double): List<Double> = listOf(5, 3, 1).map { offset ->
    val sector = (offset + hue / 60).mod(6.0)
    brightest - chroma * minOf(sector, 4 - sector).coerceIn(0.0, 1.0)
}

private fun hexOf(color: JsonElement): String {
    color["hex"].text?.lowercase()?.let { return it.take(7) + it.drop(7).removeSuffix("ff") }
    val channels = (anyObject.read(color).keys - "repr").mapNotNull { color.amount(it) }
    val (first, second, third) = channels + listOf(0.0, 0.0, 0.0)
    val rgb = when (val space = color["type"].text) {
        "luma" -> List(3) { first / 100 }
        "linear-rgb" -> channels.take(3).map { fromLinear(it / 100) }
        "oklab" -> fromOklab(first, second, third)
        "oklch" -> {
            val (chroma, hue) = maxOf(second, 0.0) to Math.toRadians(third)
            fromOklab(first, chroma * Math.cos(hue), chroma * Math.sin(hue))
        }
        "hsl" -> (second / 100 * minOf(third, 100 - third) / 100).let { fromHue(first, third / 100 + it, 2 * it) }
        "hsv" -> fromHue(first, third / 100, third / 100 * (second / 100))
        else -> throw IllegalArgumentException("expected a colour that converts without a profile, found $space")
    }
    require(channels.all { it.isFinite() }) { "expected a colour with finite channels, found $channels" }
    val bytes = (rgb + channels.last() / 100).map { Math.round(it.coerceIn(0.0, 1.0) * 255).toString(16).padStart(2, '0') }
    return "#" + bytes.take(3).joinToString("") + bytes[3].removeSuffix("ff")
}
