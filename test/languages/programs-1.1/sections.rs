//! Reads sections.json into a struct of our own: cargo run < sections.json
mod typst;

use typst::{Content, Datetime, HeadingElement, IntOrAuto, Length};

#[derive(serde::Deserialize)]
struct Section {
    heading: HeadingElement,
    gap: Length,
    due: Datetime,
}

fn main() -> serde_json::Result<()> {
    let sections: Vec<Section> = serde_json::from_reader(std::io::stdin())?;
    for Section { heading, gap, due } in sections {
        let title = match &heading.body {
            Content::Text(body) => body.text.as_str(),
            _ => "?",
        };
        let level = match heading.level {
            Some(IntOrAuto::Int(level)) => level,
            Some(IntOrAuto::Auto(_)) | None => 1,
        };
        let [year, month, day] = [due.year, due.month, due.day].map(Option::unwrap_or_default);
        println!("{title}: level {level}, {:.1} pt, due {year}-{month:02}-{day:02}", gap.pt);
    }
    Ok(())
}
