//! typst query posts.typ '<post>' --field value | cargo run
mod typst;

use typst::{Color, Content, Datetime, Relative, Text};

#[derive(serde::Deserialize)]
struct Post {
    title: Text,
    date: Datetime,
    cover_width: Relative,
    accent: Color,
    body: Content,
    #[serde(default)]
    draft: bool,
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut posts: Vec<Post> = typst::from_str(&std::io::read_to_string(std::io::stdin())?)?;
    posts.sort_by(|one, other| one.date.cmp(&other.date));
    for post in posts.iter().filter(|post| !post.draft) {
        let width = post.cover_width.to_pt(None, 400.0)?;
        println!("{}: {width:.1} pt, {}", post.title, post.accent.to_hex()?);
        for element in post.body.walk() {
            if let Content::Figure(figure) = element {
                if let Some(Some(caption)) = &figure.caption {
                    println!("  {}", caption.plain_text());
                }
            }
        }
    }
    Ok(())
}
