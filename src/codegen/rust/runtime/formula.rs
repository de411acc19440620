const COMPOUNDS: [&str; 3] = ["sequence", "frac", "attach"];

/// Mathematics on one line. A mark that text cannot draw is written as a call.
impl<'a> TextWriter<'a> {
    /// A part of a formula, in parentheses if it has several pieces or is one of the `compounds`.
    fn operand(&mut self, part: Option<&'a Json>, compounds: &[&str]) -> &mut Self {
        let (func, text) = part.map(core_of).unwrap_or_default();
        if compounds.contains(&func) || text.chars().skip(1).any(|it| " +−/-".contains(it)) {
            return self.write("(").parts(part).write(")");
        }
        self.parts(part)
    }

    fn script(&mut self, mark: &str, part: Option<&'a Json>) -> &mut Self {
        match part.map(core_of) {
            None | Some(("primes", _)) => self.parts(part),
            _ => self
                .write(mark)
                .operand(part, &COMPOUNDS)
                .gap(Gap::Boundary),
        }
    }

    /// The items of an inner array have commas between them.
    fn listed(&mut self, items: impl IntoIterator<Item = &'a Json>, separator: &str) -> &mut Self {
        for (index, item) in items.into_iter().enumerate() {
            self.write(if index > 0 { separator } else { "" });
            match item {
                Json::Array(row) => self.listed(&row[..], ", "),
                _ => self.part(item),
            };
        }
        self
    }

    fn delimiters(&self, element: Element<'a>) -> [&'a str; 2] {
        let side = |side: Option<&'a Json>| match side {
            Some(Json::String(text)) => text.as_str(),
            _ => "",
        };
        match self.settings.field(element, "delim") {
            None if element.func == "cases" => ["{", "}"],
            None => ["(", ")"],
            Some(Json::Array(pair)) => [side(pair.first()), side(pair.get(1))],
            // Up to 0.11, `delim` names a pair by its first half.
            name => match side(name) {
                "(" => ["(", ")"],
                "[" => ["[", "]"],
                "{" => ["{", "}"],
                "||" => ["‖", "‖"],
                other => [other, other],
            },
        }
    }

    fn formula(&mut self, element: Element<'a>) -> &mut Self {
        let get = |key| element.get(key);
        match element.reading {
            "op" => self
                .gap(Gap::Boundary)
                .parts(element.shown())
                .gap(Gap::Boundary),
            "frac" => {
                self.gap(Gap::Boundary)
                    .operand(get("num"), &COMPOUNDS[..2])
                    .write("/");
                self.operand(get("denom"), &COMPOUNDS[..2])
                    .gap(Gap::Boundary)
            }
            "attach" => {
                let has_left = get("tl").or(get("bl")).is_some();
                self.write(if has_left { "(" } else { "" })
                    .script("_", get("bl"))
                    .script("^", get("tl"));
                self.operand(get("base"), &["frac", "root"]);
                for (mark, key) in [("^", "tr"), ("_", "br"), ("_", "b"), ("^", "t")] {
                    self.script(mark, get(key));
                }
                self.write(if has_left { ")" } else { "" })
            }
            "primes" => self
                .write(&"′".repeat(count_of(get("count")).unwrap_or(0).min(MAX_PRIMES) as usize)),
            "root" if get("index").is_none() => self
                .write("√")
                .operand(get("radicand"), &COMPOUNDS)
                .gap(Gap::Boundary),
            "accent" => self.operand(get("base"), &COMPOUNDS).parts(get("accent")),
            "delimited" => {
                let [opening, closing] = self.delimiters(element);
                let separator = if element.func == "vec" { ", " } else { "; " };
                self.write(opening)
                    .listed(as_list(element.shown().next()), separator)
                    .write(closing)
            }
            _ => self
                .gap(Gap::Boundary)
                .write(element.func)
                .write("(")
                .listed(element.shown(), ", ")
                .write(")"),
        }
    }
}
