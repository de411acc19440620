/// The members of dimensions, in the order in which they are printed.
const UNITS: [(&str, &str); 5] = [
    ("percent", "%"),
    ("pt", "pt"),
    ("em", "em"),
    ("deg", "deg"),
    ("fr", "fr"),
];

/// `20.0%`: exactly one decimal, of a byte's worth.
fn is_eight_bit_percent(text: &str) -> bool {
    let percent = text.trim_end_matches('%').parse().unwrap_or(f64::NAN);
    format!("{:.1}%", f64::from((percent * 2.55).round() as u8) / 2.55) == text
}

/// `auto`, `rtl`, `right + top`
fn keyword(text: &str) -> Option<Json> {
    let word = |key, text: &str| (key, Json::String(text.into()));
    let (tag, members) = match text.split_once(" + ") {
        None if text == "auto" => ("auto", vec![]),
        None if DIRECTIONS.contains(&text) => ("direction", vec![word("value", text)]),
        None if HORIZONTAL.contains(&text) => ("alignment", vec![word("horizontal", text)]),
        None if VERTICAL.contains(&text) => ("alignment", vec![word("vertical", text)]),
        Some((x, y)) if HORIZONTAL.contains(&x) && VERTICAL.contains(&y) => (
            "alignment",
            vec![word("horizontal", x), word("vertical", y)],
        ),
        _ => return None,
    };
    Some(Json::value(tag, members))
}

/// The items of `a, b`. If they are too wide for one line, each has a line of its own.
fn list_items(inside: &str) -> Option<Vec<&str>> {
    let items = inside.split(',').map(|item| item.trim_matches([' ', '\n']));
    let items: Vec<&str> = items.filter(|item| !item.is_empty()).collect();
    let mut body = items.join(", ");
    if body.len() as i64 > LIST_WIDTH {
        body = format!("\n  {},\n", items.join(",\n  "));
    }
    (body == inside).then_some(items)
}

/// The text of a string that is escaped as Typst escapes it, which is nearly as Rust does.
fn unquoted(text: &str) -> Option<String> {
    let mut rest = text.strip_prefix('"')?.strip_suffix('"')?;
    let mut result = String::new();
    while let Some(first) = rest.chars().next() {
        let char = match (first, rest.as_bytes().get(1)) {
            ('\\', Some(b'u')) => {
                char::from_u32(u32::from_str_radix(rest.get(3..rest.find('}')?)?, 16).ok()?)?
            }
            ('\\', Some(b'n')) => '\n',
            ('\\', Some(b'r')) => '\r',
            ('\\', Some(b't')) => '\t',
            ('\\', next) => char::from(*next?),
            _ => first,
        };
        let is_disputed = DISPUTED
            .iter()
            .any(|&(first, last)| (first..=last).contains(&(char as i64)));
        let written = if char == '\0' || (is_disputed && first == '\\') {
            char.escape_unicode().to_string()
        } else if char == '\'' || is_disputed {
            char.to_string()
        } else {
            char.escape_debug().to_string()
        };
        rest = rest.strip_prefix(&written)?;
        result.push(char);
    }
    Some(result)
}

/// Whether every release writes a label of such characters between angle brackets.
fn is_tidy(char: char) -> bool {
    // After a letter, Rust leaves a combining mark as it is. Alone, it escapes one.
    let is_mark =
        || char.escape_debug().len() > 1 && format!("a{char}").escape_debug().count() == 2;
    let is_enclosed = matches!(char, '\u{24b6}'..='\u{24e9}' | '\u{1f130}'..='\u{1f189}');
    matches!(char, '0'..='9' | '_' | '-' | ':' | '.')
        || (char.is_alphabetic() && !is_enclosed)
        || is_mark()
}

/// What the old string of a function, a location or bytes stands for.
fn placeholder_of<T: Model>(text: &str) -> Option<Json> {
    let length = text.strip_prefix("bytes(").or(text.strip_prefix("Bytes("));
    match (
        text,
        length.and_then(|it| it.strip_suffix(')')?.parse().ok()),
    ) {
        ("(..) => ..", _) => Some(Json::value("function", [])),
        ("..", _) if T::claims(Tag::Type("opaque", None)) => {
            Some(Json::tagged("opaque", "repr", Json::String(text.into())))
        }
        (".." | "location(..)", _) => Some(Json::value("location", [])),
        (_, Some(length)) => Some(Json::tagged("bytes", "length", Json::Int(length))),
        _ if text.chars().all(is_tidy) => {
            Some(Json::tagged("function", "name", Json::String(text.into())))
        }
        _ => None,
    }
}

/// The string that an upgrade took for this value, as it may take a title such as "100%".
fn as_printed(json: &Json) -> Option<String> {
    let Tag::Type(tag, _) = json.tag() else {
        return None;
    };
    Value::read(json).ok()?;
    if let Some(repr) = json.text("repr") {
        return Some(repr.into());
    }
    let parts: Vec<String> = match tag {
        "auto" => vec![tag.into()],
        "label" => vec![format!("<{}>", json.text("name")?)],
        "rgb" => vec![format!("rgb(\"{}\")", json.text("hex")?)],
        "direction" | "alignment" => ["value", "horizontal", "vertical"]
            .iter()
            .filter_map(|key| json.text(key))
            .map(String::from)
            .collect(),
        "length" | "ratio" | "relative" | "angle" | "fraction" => {
            let has_em = json.number("em").is_some_and(|em| em != 0.0);
            let part = |&(key, unit): &(&str, &str)| {
                let number = json.number(key)?;
                let is_dropped = number == 0.0 && (key == "em" || (key == "pt" && has_em));
                (!is_dropped).then(|| format!("{number}{unit}"))
            };
            UNITS.iter().filter_map(part).collect()
        }
        _ => return None,
    };
    Some(parts.join(" + "))
}
