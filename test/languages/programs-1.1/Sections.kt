// Reads sections.json, from standard input, into a class of our own.
package sections

import kotlinx.serialization.Serializable
import kotlinx.serialization.json.Json
import typst.Auto
import typst.Datetime
import typst.HeadingElement
import typst.IntData
import typst.Length
import typst.TextElement

@Serializable
data class Section(val heading: HeadingElement, val gap: Length, val due: Datetime)

fun main() {
    for ((heading, gap, due) in Json.decodeFromString<List<Section>>(System.`in`.reader().readText())) {
        val title = (heading.body as? TextElement)?.text ?: "?"
        val level = when (val level = heading.level) {
            is IntData -> level.value
            is Auto, null -> 1
        }
        println("$title: level $level, ${gap.pt} pt, due ${due.toLocalDate()}")
    }
}
