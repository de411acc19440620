// Answers each line `TYPE JSON` with `loaded JSON`, `unknown JSON` or `refused REASON`.
import kotlinx.serialization.SerializationException
import kotlinx.serialization.json.Json
import typst.Content
import typst.Data
import typst.Length
import typst.Value

private inline fun <reified T> answer(text: String): String =
    try {
        val data = Json.decodeFromString<T>(text)
        (if ("Unknown(json=" in data.toString()) "unknown " else "loaded ") + Json.encodeToString(data)
    } catch (error: SerializationException) {
        "refused ${error.message?.lines()?.first()}"
    }

fun main() {
    for (line in generateSequence(::readLine)) {
        val (name, text) = line.split(" ", limit = 2)
        val answer = when (name) {
            "Content" -> answer<Content>(text)
            "Value" -> answer<Value>(text)
            "Length" -> answer<Length>(text)
            else -> answer<Data>(text)
        }
        println(answer)
    }
}
