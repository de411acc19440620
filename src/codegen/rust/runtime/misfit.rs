/// Why JSON does not fit a type, and where in it.
struct Misfit {
    reason: String,
    path: String,
    /// Whether it is a string of a plain export that only `typst-repr upgrade` reads.
    is_unread: bool,
}

type Read<T> = Result<T, Misfit>;

impl fmt::Display for Misfit {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let place = if self.path.is_empty() { "" } else { ", at $" };
        write!(formatter, "{}{place}{}", self.reason, self.path)
    }
}

fn expected<T>(what: impl fmt::Display) -> Read<T> {
    Err(Misfit {
        reason: format!("expected {what}"),
        path: String::new(),
        is_unread: false,
    })
}

fn found<T>(what: &str, json: &Json) -> Read<T> {
    expected(format_args!("{what}, found {}", described(json)))
}

fn described(json: &Json) -> String {
    match json.tag() {
        Tag::Array => "an array".into(),
        Tag::Object | Tag::Type("dictionary", _) => "a dictionary".into(),
        Tag::Type(name, _) => format!("the type \"{name}\""),
        Tag::Func(name) => format!("the element \"{name}\""),
        _ => {
            let text = serde_json::to_string(json).unwrap_or_default();
            let cut = text
                .char_indices()
                .nth(60)
                .map(|(end, _)| format!("{}…", &text[..end]));
            cut.unwrap_or(text)
        }
    }
}

fn at<T>(key: &str, result: Read<T>) -> Read<T> {
    result.map_err(|misfit| Misfit {
        path: format!(".{key}{}", misfit.path),
        ..misfit
    })
}

fn at_index<T>(index: usize, result: Read<T>) -> Read<T> {
    result.map_err(|misfit| Misfit {
        path: format!("[{index}]{}", misfit.path),
        ..misfit
    })
}
