/// White space from markup. It vanishes at either end of the text, and of a run only the widest is written.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
enum Gap {
    #[default]
    None,
    /// A space only between letters or digits, which would otherwise join.
    Boundary,
    Space,
    Line,
    Paragraph,
}

fn text_of(content: &Json) -> String {
    let mut writer = TextWriter::default();
    writer.part(content);
    writer.text
}

/// Collects the text of content.
#[derive(Default)]
struct TextWriter<'a> {
    text: String,
    gap: Gap,
    settings: Settings<'a>,
    quoter: Quoter,
    quotations: usize,
    formulas: usize,
    figure: Option<Element<'a>>,
    /// The list that the next item would go on with, and the numbers of the items around it.
    enumeration: Option<Enumeration>,
    numbers: Vec<i64>,
}

impl<'a> TextWriter<'a> {
    fn gap(&mut self, gap: Gap) -> &mut Self {
        self.gap = self.gap.max(gap);
        match gap {
            Gap::Line | Gap::Paragraph => self.quoter = Quoter::default(),
            Gap::Space => self.quoter.before = None,
            _ => {}
        }
        self
    }

    fn write(&mut self, piece: &str) -> &mut Self {
        let Some(first) = piece.chars().next() else {
            return self;
        };
        self.text += match (self.gap, self.text.chars().next_back()) {
            (Gap::Boundary, Some(last)) if last.is_alphanumeric() && first.is_alphanumeric() => " ",
            (Gap::Space, Some(last)) if last != '\n' && piece != "\n" => " ",
            (Gap::Line, Some(_)) => "\n",
            (Gap::Paragraph, Some(_)) => "\n\n",
            _ => "",
        };
        match self.settings.text("text.case") {
            Some("upper") => self.text += &piece.to_uppercase(),
            Some("lower") => self.text += &piece.to_lowercase(),
            _ => self.text += piece,
        }
        self.quoter.before = piece.chars().next_back();
        (self.gap, self.enumeration) = (Gap::None, None);
        self
    }

    fn parts(&mut self, parts: impl IntoIterator<Item = &'a Json>) -> &mut Self {
        parts.into_iter().fold(self, Self::part)
    }

    fn joined(&mut self, element: Element<'a>, gap: Gap) -> &mut Self {
        // The only strings among the children are the spacings of a stack.
        let children = as_list(element.get("children"))
            .iter()
            .filter(|it| !matches!(it, Json::String(_)));
        for (index, child) in children.enumerate() {
            self.gap(if index > 0 { gap } else { Gap::None })
                .part(child);
        }
        self
    }

    fn part(&mut self, part: &'a Json) -> &mut Self {
        let element = match (part, Element::of(part)) {
            (Json::String(text), _) => return self.write(text),
            (Json::Array(items), _) => return self.parts(items),
            (_, Some(element)) => element,
            _ => return self,
        };
        let outer = self.settings.0.len();
        self.settings
            .0
            .extend(element.data.get("resolved").and_then(|it| it.get("set")));
        let is_block = match element.reading {
            "html" => BLOCK_TAGS.contains(&element.tag().as_str()),
            _ => element.is_block || self.settings.flag(element, "block") == Some(true),
        };
        let edge = if is_block { Gap::Line } else { Gap::None };
        self.gap(edge).prose(element).gap(edge);
        self.settings.0.truncate(outer);
        self
    }

    fn prose(&mut self, element: Element<'a>) -> &mut Self {
        let (body, number) = (
            element.get("body"),
            element.told("number").unwrap_or_default(),
        );
        match element.reading {
            "shown" => self.parts(element.shown()),
            "unknown" => self.parts(element.first(["body", "child", "children"])),
            "entry" => self.parts(element.first(["body", "note", "element"])),
            "told" => self.write(element.told("text").unwrap_or_default()),
            "h" if element.get("amount").is_some_and(is_positive) => self.gap(Gap::Space),
            "nothing" | "h" => self,
            "space" => self.gap(Gap::Space),
            "v" => self.gap(Gap::Line),
            "linebreak" => self.write("\n"),
            "par" => self
                .gap(Gap::Paragraph)
                .parts(element.shown())
                .gap(Gap::Paragraph),
            "heading" => self.write(number).gap(Gap::Space).parts(body),
            "lines" => self.joined(element, Gap::Line),
            "cells" => self.joined(element, Gap::Space),
            "super" | "sub" => self.prose_script(element.reading == "super", body),
            "smartquote" => self.smartquote(element),
            "quote" => self.quote(element),
            "html" => self.html(element),
            "figure" => {
                let outer = self.figure.replace(element);
                self.parts(body)
                    .gap(Gap::Line)
                    .parts(element.get("caption"))
                    .figure = outer;
                self
            }
            "caption" => self.caption_prefix(element).parts(body),
            "enum" => {
                self.enumeration = Some(Enumeration::new(
                    &self.settings,
                    &self.numbers,
                    Some(element),
                ));
                self.joined(element, Gap::Line).enumeration = None;
                self
            }
            "item" if element.told("kind") == Some("enum") => self.numbered_item(element),
            "item" if body.is_none() => self
                .parts(element.get("term"))
                .write(":")
                .gap(Gap::Space)
                .parts(element.get("description")),
            "item" => self.parts(body),
            "equation" => {
                self.formulas += 1;
                self.parts(body).formulas -= 1;
                self.gap(if number.is_empty() {
                    Gap::None
                } else {
                    Gap::Space
                })
                .write(number)
            }
            "line" if self.formulas == 0 => self.parts(body),
            _ => self.formula(element),
        }
    }
}
