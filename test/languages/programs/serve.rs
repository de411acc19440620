//! Answers each line `COMMAND JSON` with `ok JSON` or `refused REASON`. With `fuzz`, it is a reader.
use models::typst::{self, from_str};
use models::{future, small};
use serde::{Deserialize, Serialize};

#[derive(Deserialize, Default)]
#[serde(default)]
struct Author {
    name: String,
}

#[derive(Deserialize, Default)]
#[serde(default)]
struct Post {
    title: typst::Text,
    draft: bool,
    authors: Vec<Author>,
    cover_width: Option<typst::Relative>,
    score: f64,
    data: Option<typst::Dictionary>,
}

#[derive(Deserialize, PartialEq)]
#[serde(rename_all = "lowercase")]
enum State {
    Draft,
    Live,
}

#[derive(Deserialize)]
#[serde(tag = "type", rename_all = "lowercase")]
enum Part {
    Note {
        gap: typst::Length,
        #[serde(default)]
        pinned: bool,
    },
}

#[derive(Deserialize)]
struct Page {
    state: State,
    sizes: std::collections::HashMap<String, typst::Length>,
    part: Part,
}

fn summary(post: Post) -> impl Serialize {
    let names: Vec<String> = post.authors.into_iter().map(|author| author.name).collect();
    (
        post.title,
        post.draft,
        names,
        post.cover_width,
        post.score > 1e308,
        post.data,
    )
}

fn func_of(element: &typst::Content) -> String {
    match element {
        typst::Content::Unknown(unknown) => format!("? {}", unknown.reason),
        _ => serde_json::to_value(element).unwrap()["func"]
            .as_str()
            .unwrap()
            .into(),
    }
}

fn json(data: impl Serialize) -> String {
    serde_json::to_string(&data).unwrap()
}

fn answer(command: &str, text: &str) -> Result<String, Box<dyn std::error::Error>> {
    Ok(match command {
        "data" => json(from_str::<typst::Data>(text)?),
        "value" => json(from_str::<typst::Value>(text)?),
        "relative" => json(from_str::<typst::Relative>(text)?),
        "stroke" => json(from_str::<typst::Stroke>(text)?),
        "content" => json(from_str::<typst::Content>(text)?),
        "posts" => json(
            from_str::<Vec<Post>>(text)?
                .into_iter()
                .map(summary)
                .collect::<Vec<_>>(),
        ),
        "own" => {
            let Page { state, sizes, part } = from_str(text)?;
            let Part::Note { gap, pinned } = part;
            json((state == State::Live, sizes["a"].pt, gap.pt, pinned))
        }
        "field" => json(from_str::<typst::Text>(text)?),
        "text" => json(from_str::<typst::Data>(text)?.plain_text()),
        "walk" => json(
            from_str::<typst::Data>(text)?
                .walk()
                .map(func_of)
                .collect::<Vec<_>>(),
        ),
        "page" => json(
            from_str::<typst::HeadingElement>(text)?
                .resolved
                .unwrap()
                .page,
        ),
        "hex" => json(from_str::<typst::Color>(text)?.to_hex()?),
        "black" => json(typst::Luma::default().to_hex()?),
        "pt" => {
            let (size, em, base): (typst::Relative, Option<f64>, Option<f64>) = from_str(text)?;
            json(size.to_pt(em, base)?)
        }
        "dates" => {
            let mut dates: Vec<typst::Datetime> = from_str(text)?;
            dates.sort();
            json(dates)
        }
        "small-field" => json(small::from_str::<small::Text>(text)?),
        "small-hex" => json(small::from_str::<small::Color>(text)?.to_hex()?),
        "future" => json(future::from_str::<future::GlowElement>(text)?),
        "future-text" => json(future::from_str::<future::Text>(text)?),
        "future-lambda" => json(future::from_str::<future::GlowElement>(text)?.lambda),
        "future-color" => json(future::from_str::<future::Lab>(text)?.chroma),
        _ => panic!("no command {command}"),
    })
}

fn main() {
    let is_fuzzing = std::env::args().nth(1).is_some();
    for line in std::io::stdin().lines().map(Result::unwrap) {
        if is_fuzzing {
            println!("{}", answer("value", &line).unwrap_or("null".into()));
            continue;
        }
        let (command, text) = line.split_once(' ').unwrap();
        match answer(command, text) {
            Ok(json) => println!("ok {json}"),
            Err(error) => println!("refused {error}"),
        }
    }
}
