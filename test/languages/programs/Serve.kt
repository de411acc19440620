// Answers each line `COMMAND JSON` with `ok JSON` or `refused REASON`. With `fuzz`, it is a reader.
package serve

import kotlinx.serialization.SerialName
import kotlinx.serialization.Serializable
import kotlinx.serialization.json.Json
import kotlinx.serialization.json.JsonArray
import kotlinx.serialization.json.JsonElement
import kotlinx.serialization.json.doubleOrNull
import kotlinx.serialization.json.encodeToJsonElement
import kotlinx.serialization.json.jsonObject
import kotlinx.serialization.json.jsonPrimitive
import typst.Color
import typst.Content
import typst.Data
import typst.Datetime
import typst.Dictionary
import typst.HeadingElement
import typst.Length
import typst.Relative
import typst.Stroke
import typst.Text
import typst.Typst
import typst.Unknown
import typst.Value

@Serializable
data class Author(val name: String = "")

@Serializable
data class Post(
    val title: Text = Text(""),
    val draft: Boolean = false,
    val authors: List<Author> = emptyList(),
    val coverWidth: Relative? = null,
    val score: Double = 0.0,
    val data: Dictionary? = null,
)

@Serializable
enum class State { @SerialName("draft") DRAFT, @SerialName("live") LIVE }

@Serializable
sealed interface Part

@Serializable
@SerialName("note")
data class Note(val gap: Length, val pinned: Boolean = false) : Part

@Serializable
data class Page(val state: State, val sizes: Map<String, Length>, val part: Part)

private inline fun <reified T> json(data: T): JsonElement = Json.encodeToJsonElement(data)

private fun summary(post: Post) = with(post) {
    val names = authors.map { it.name }
    JsonArray(listOf(json(title), json(draft), json(names), json(coverWidth), json(score > 1e308), json(data)))
}

private fun funcOf(element: Content): String =
    if (element is Unknown) "? ${element.reason}" else json(element).jsonObject.getValue("func").jsonPrimitive.content

private fun answer(command: String, text: String): JsonElement = when (command) {
    "data" -> json(Typst.decode<Data>(text))
    "value" -> json(Typst.decode<Value>(text))
    "relative" -> json(Typst.decode<Relative>(text))
    "stroke" -> json(Typst.decode<Stroke>(text))
    "content" -> json(Typst.decode<Content>(text))
    "posts" -> JsonArray(Typst.decode<List<Post>>(text).map(::summary))
    "own" -> with(Typst.decode<Page>(text)) {
        val (gap, pinned) = part as Note
        JsonArray(listOf(json(state == State.LIVE), json(sizes.getValue("a").pt), json(gap.pt), json(pinned)))
    }
    "field" -> json(Typst.decode<Text>(text))
    "text" -> json((Typst.decode<Data>(text) as Content).plainText())
    "walk" -> json(Typst.decode<Data>(text).walk().map(::funcOf).toList())
    "page" -> json(Typst.decode<HeadingElement>(text).resolved?.page)
    "hex" -> json(Typst.decode<Color>(text).toHex())
    "pt" -> {
        val (size, em, base) = Typst.decode<List<JsonElement>>(text)
        json(Typst.decode<Relative>("$size").toPt(em.jsonPrimitive.doubleOrNull, base.jsonPrimitive.doubleOrNull))
    }
    "dates" -> json(Typst.decode<List<Datetime>>(text).sorted())
    "small-field" -> json(small.Typst.decode<small.Text>(text))
    "small-hex" -> json(small.Typst.decode<small.Color>(text).toHex())
    "future" -> json(future.Typst.decode<future.GlowElement>(text))
    "future-text" -> json(future.Typst.decode<future.Text>(text))
    "future-lambda" -> json(future.Typst.decode<future.GlowElement>(text).lambda)
    "future-color" -> json(future.Typst.decode<future.Lab>(text).chroma)
    else -> error("no command $command")
}

fun main(args: Array<String>) {
    val isFuzzing = args.isNotEmpty()
    for (line in generateSequence(::readLine)) {
        val (command, text) = if (isFuzzing) listOf("value", line) else line.split(" ", limit = 2)
        try {
            println((if (isFuzzing) "" else "ok ") + answer(command, text))
        } catch (error: IllegalArgumentException) {
            println(if (isFuzzing) "null" else "refused ${error.message?.lines()?.first()}")
        }
    }
}
