/// An element as JSON holds it, with its row of the table.
#[derive(Clone, Copy)]
struct Element<'a> {
    data: &'a Json,
    func: &'a str,
    /// The function that makes it, by which set rules name it.
    name: &'static str,
    reading: &'static str,
    is_block: bool,
    shown: &'static str,
}

impl<'a> Element<'a> {
    /// An upgrade wraps an element that it does not know as a dictionary.
    fn of(part: &'a Json) -> Option<Self> {
        let data = part.unwrapped().unwrap_or(part);
        let func = data.text("func")?;
        // Of the elements that share a name, it is the first that has all of these fields.
        let rows = ELEMENTS.iter().filter(|row| row.0 == func);
        let has = |fields: &str, key: &str| fields.split(' ').any(|field| field == key);
        let fits = |fields: &str| {
            let mut keys = data.members().iter().map(|(key, _)| key);
            fields.is_empty()
                || keys.all(|key| has(fields, key) || !rows.clone().any(|row| has(row.5, key)))
        };
        let unknown = ("", "", "unknown", false, "", "");
        let (_, name, reading, is_block, shown, _) = rows
            .clone()
            .find(|row| fits(row.5))
            .copied()
            .unwrap_or(unknown);
        Some(Element {
            data,
            func,
            name,
            reading,
            is_block,
            shown,
        })
    }

    /// A field that is present and not `null`.
    fn get(self, key: &str) -> Option<&'a Json> {
        self.data
            .get(key)
            .filter(|json| !matches!(json, Json::Null))
    }

    fn first(self, keys: [&str; 3]) -> Option<&'a Json> {
        keys.into_iter().find_map(|key| self.get(key))
    }

    fn shown(self) -> impl Iterator<Item = &'a Json> {
        self.shown.split(' ').filter_map(move |key| self.get(key))
    }

    fn told(self, key: &str) -> Option<&'a str> {
        self.data.get("resolved")?.text(key)
    }

    fn tag(self) -> String {
        self.data.text("tag").unwrap_or_default().to_lowercase()
    }
}

/// The `resolved.set` of each open element that has one, outermost first.
#[derive(Default)]
struct Settings<'a>(Vec<&'a Json>);

impl<'a> Settings<'a> {
    fn get(&self, name: &str) -> Option<&'a Json> {
        self.0.iter().rev().find_map(|set| set.get(name))
    }

    fn text(&self, name: &str) -> Option<&'a str> {
        match self.get(name)? {
            Json::String(text) => Some(text),
            _ => None,
        }
    }

    /// An element's own field, or else the one that a set rule gives it.
    fn field(&self, element: Element<'a>, key: &str) -> Option<&'a Json> {
        let set = || {
            self.0
                .first()
                .and_then(|_| self.get(&format!("{}.{key}", element.name)))
        };
        element.data.get(key).or_else(set)
    }

    fn flag(&self, element: Element<'a>, key: &str) -> Option<bool> {
        bool::read(self.field(element, key)?).ok()
    }
}

fn as_list(part: Option<&Json>) -> &[Json] {
    match part {
        Some(Json::Array(items)) => items,
        Some(Json::Null) | None => &[],
        Some(item) => std::slice::from_ref(item),
    }
}

/// The name and the own text of the element inside any wrappers that only change its look.
fn core_of(part: &Json) -> (&str, &str) {
    match (Element::of(part), part) {
        (Some(element), _) if LOOKS.contains(&element.func) => {
            element.shown().next().map_or(("", ""), core_of)
        }
        (Some(element), _) => (element.func, element.data.text("text").unwrap_or_default()),
        (None, Json::String(text)) => ("", text),
        _ => ("", ""),
    }
}

fn is_positive(amount: &Json) -> bool {
    match amount {
        Json::String(text) => read_old_string(text)
            .as_ref()
            .map(is_positive)
            .unwrap_or(true),
        _ => UNITS
            .iter()
            .any(|(key, _)| amount.number(key).is_some_and(|part| part > 0.0)),
    }
}

fn count_of(field: Option<&Json>) -> Option<i64> {
    i64::read(field?).ok().filter(|count| *count >= 0)
}
