// typst query posts.typ '<post>' --field value | java posts.PostsKt
package posts

import java.util.Locale
import kotlinx.serialization.Serializable
import typst.Color
import typst.Content
import typst.Datetime
import typst.FigureElement
import typst.Relative
import typst.Text
import typst.Typst

@Serializable
data class Post(
    val title: Text,
    val date: Datetime,
    val coverWidth: Relative,
    val accent: Color,
    val body: Content,
    val draft: Boolean = false,
)

fun main() {
    val posts = Typst.decode<List<Post>>(System.`in`.reader().readText())
    for (post in posts.filter { !it.draft }.sortedBy { it.date }) {
        val width = "%.1f".format(Locale.ROOT, post.coverWidth.toPt(base = 400.0))
        println("${post.title}: $width pt, ${post.accent.toHex()}")
        for (figure in post.body.walk().filterIsInstance<FigureElement>()) {
            println("  ${figure.caption?.value?.plainText()}")
        }
    }
}
