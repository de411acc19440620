/// The readings of prose that take more than a line.
impl<'a> TextWriter<'a> {
    /// `1st`, `Name®` and `H2O` read right without a mark.
    fn prose_script(&mut self, is_above: bool, body: Option<&'a Json>) -> &mut Self {
        let (_, text) = body.map(core_of).unwrap_or_default();
        let is_index = !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
        let is_bare = match is_above {
            true => BARE_SUPERSCRIPTS.contains(&text),
            false => {
                is_index
                    && self
                        .text
                        .ends_with(|last: char| last.is_alphabetic() || last == ')')
            }
        };
        if is_bare {
            return self.parts(body);
        }
        self.script(if is_above { "^" } else { "_" }, body)
    }

    fn smartquote(&mut self, element: Element<'a>) -> &mut Self {
        let settings = &self.settings;
        let marks = own_marks(
            settings,
            settings.field(element, "alternative"),
            settings.field(element, "quotes"),
        );
        let is_double = settings.flag(element, "double") != Some(false);
        let mark = match marks.filter(|_| settings.flag(element, "enabled") != Some(false)) {
            Some(marks) => self.quoter.quote(is_double, &marks),
            None if is_double => "\"",
            None => "'",
        };
        self.write(mark)
    }

    fn quote(&mut self, element: Element<'a>) -> &mut Self {
        let settings = &self.settings;
        let is_block = settings.flag(element, "block") == Some(true);
        let source = settings
            .field(element, "attribution")
            .filter(|it| is_block && Element::of(it).is_some());
        if settings.flag(element, "quotes").unwrap_or(!is_block) {
            let marks = own_marks(
                settings,
                settings.get("smartquote.alternative"),
                settings.get("smartquote.quotes"),
            );
            let (marks, first) = (
                marks.unwrap_or(vec!["\""; 4]),
                2 - 2 * (self.quotations % 2),
            );
            self.quotations += 1;
            self.write(marks[first])
                .parts(element.get("body"))
                .write(marks[first + 1]);
            self.quotations -= 1;
        } else {
            self.parts(element.get("body"));
        }
        match source {
            Some(source) => self.gap(Gap::Line).write("—").gap(Gap::Space).part(source),
            None => self,
        }
    }

    fn html(&mut self, element: Element<'a>) -> &mut Self {
        let body = element.get("body");
        match element.tag().as_str() {
            "br" => self.write("\n"),
            tag @ ("sup" | "sub") => self.prose_script(tag == "sup", body),
            "p" => self.gap(Gap::Paragraph).parts(body).gap(Gap::Paragraph),
            "td" | "th" | "option" => self.gap(Gap::Space).parts(body).gap(Gap::Space),
            tag if UNSEEN_TAGS.contains(&tag) => self,
            _ => self.parts(body),
        }
    }

    /// `Figure 1: `, if the number is known.
    fn caption_prefix(&mut self, caption: Element<'a>) -> &mut Self {
        let owners = [Some(caption), self.figure].into_iter().flatten();
        let Some(number) = owners.clone().find_map(|owner| owner.told("number")) else {
            return self;
        };
        let content = |owner, key| Element::of(self.settings.field(owner, key)?);
        let word = owners
            .clone()
            .find_map(|owner| content(owner, "supplement"));
        let separator = content(caption, "separator");
        if let Some(word) = word {
            let is_empty =
                matches!(word.get("children"), Some(Json::Array(items)) if items.is_empty());
            if !is_empty && word.data.text("text") != Some("") {
                self.part(word.data).write("\u{a0}");
            }
        } else if let Some(word) = self.figure.and_then(|figure| figure.told("supplement")) {
            self.write(word)
                .write(if word.is_empty() { "" } else { "\u{a0}" });
        }
        let language = self.settings.text("text.lang");
        let usual = CAPTION_SEPARATORS
            .iter()
            .find(|row| Some(row.0) == language);
        match separator {
            Some(separator) => self.write(number).part(separator.data),
            None => self.write(number).write(usual.map_or(": ", |row| row.1)),
        }
    }

    fn numbered_item(&mut self, item: Element<'a>) -> &mut Self {
        let loose = || Enumeration::new(&self.settings, &self.numbers, None);
        let mut list = self.enumeration.take().unwrap_or_else(loose);
        let (numbers, marker) = list.add(item);
        let marker = marker.or(item.told("number").map(String::from));
        let marker = marker.unwrap_or_else(|| format!("{}.", numbers[numbers.len() - 1]));
        let outer = std::mem::replace(&mut self.numbers, numbers);
        self.write(&marker).gap(Gap::Space).parts(item.get("body"));
        (self.enumeration, self.numbers) = (Some(list), outer);
        self
    }
}
