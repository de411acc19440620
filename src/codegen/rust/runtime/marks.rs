const ENGLISH_MARKS: [&str; 4] = ["‘", "’", "“", "”"];

/// The single and double quotation marks. Plain text has straight ones for those of English.
fn own_marks<'a>(
    settings: &Settings,
    alternative: Option<&Json>,
    quotes: Option<&'a Json>,
) -> Option<Vec<&'a str>> {
    let language = settings.text("text.lang").unwrap_or_default();
    let region = settings
        .text("text.region")
        .unwrap_or(if language == "es" { "ES" } else { "" });
    let row_for = |name: &str| {
        QUOTE_MARKS
            .iter()
            .find(|row| row.0.split(' ').any(|it| it == name))
    };
    let mut marks: Vec<&str> = match (
        row_for(&format!("{language}-{region}")).or(row_for(language)),
        alternative,
    ) {
        (Some((_, _, marks)), Some(Json::Bool(true))) | (Some((_, marks, _)), _) => {
            marks.split('|').collect()
        }
        _ => ENGLISH_MARKS.into(),
    };
    for (start, key) in [(0, "single"), (2, "double")] {
        let pair = quotes.and_then(|quotes| quotes.unwrapped().unwrap_or(quotes).get(key));
        if let [Json::String(opening), Json::String(closing)] = as_list(pair) {
            (marks[start], marks[start + 1]) = (opening, closing);
        }
    }
    (marks != ENGLISH_MARKS).then_some(marks)
}

/// Tells an opening quote from a closing one, an apostrophe and a prime.
#[derive(Default)]
struct Quoter {
    /// The character that was written last, unless white space has followed.
    before: Option<char>,
    /// For each quote that is open, whether it is a double one.
    open: Vec<bool>,
}

impl Quoter {
    fn quote<'a>(&mut self, is_double: bool, marks: &[&'a str]) -> &'a str {
        let (before, first) = (self.before.unwrap_or(' '), 2 * usize::from(is_double));
        if self.open.last() != Some(&is_double) {
            if before.is_numeric() {
                return if is_double { "″" } else { "′" };
            }
            if !is_double && before.is_alphabetic() {
                return "’";
            }
        } else if !(before.is_whitespace() || "([{".contains(before)) {
            self.open.pop();
            return marks[first + 1];
        }
        self.open.push(is_double);
        marks[first]
    }
}

fn counted(symbol: char, mut number: i64) -> Option<String> {
    if symbol == '1' {
        return Some(number.to_string());
    }
    let is_roman = matches!(symbol, 'i' | 'I');
    require(number >= 1 && !(is_roman && number >= 4000))?;
    let mut text = String::new();
    for (numeral, worth) in ROMAN_NUMERALS.iter().filter(|_| is_roman) {
        text += &numeral.repeat((number / worth) as usize);
        number %= worth;
    }
    while number > 0 {
        text.insert(0, char::from(b'a' + ((number - 1) % 26) as u8));
        number = (number - 1) / 26;
    }
    Some(if symbol.is_uppercase() {
        text.to_uppercase()
    } else {
        text
    })
}

/// The marker of the item that `numbers` lead to, if the pattern counts in 1, a, A, i and I.
fn marker_of(pattern: &str, numbers: &[i64], is_full: bool) -> Option<String> {
    require(
        !pattern
            .chars()
            .any(|it| it == '*' || (!it.is_ascii() && it.is_alphanumeric())),
    )?;
    let is_symbol = |it: char| "1aAiI".contains(it);
    let symbols: Vec<char> = pattern.chars().filter(|it| is_symbol(*it)).collect();
    let prefixes: Vec<&str> = pattern.split(is_symbol).collect();
    let (last, suffix) = (symbols.len().checked_sub(1)?, prefixes[symbols.len()]);
    let mut marker = String::new();
    for (depth, number) in
        numbers
            .iter()
            .enumerate()
            .skip(if is_full { 0 } else { numbers.len() - 1 })
    {
        // The last piece repeats, and then the suffix stands in for a prefix that it lacks.
        let prefix = prefixes[if is_full { depth.min(last) } else { 0 }];
        marker += if is_full && depth > last && prefix.is_empty() {
            suffix
        } else {
            prefix
        };
        marker += &counted(symbols[depth.min(last)], *number)?;
    }
    Some(marker + suffix)
}

/// Counts the items of one numbered list: an `enum`, or loose items in a row.
struct Enumeration {
    /// The numbers of the items that the list is inside.
    outer: Vec<i64>,
    pattern: Option<String>,
    is_full: bool,
    is_reversed: bool,
    next: Option<i64>,
}

impl Enumeration {
    fn new<'a>(settings: &Settings<'a>, outer: &[i64], list: Option<Element<'a>>) -> Self {
        let field = |key| {
            list.and_then(|list| list.data.get(key))
                .or_else(|| settings.get(&format!("enum.{key}")))
        };
        let is_reversed = matches!(field("reversed"), Some(Json::Bool(true)));
        let length = list.map(|list| as_list(list.get("children")).len() as i64);
        Enumeration {
            outer: outer.into(),
            pattern: field("numbering").map_or(Some("1.".into()), |it| String::read(it).ok()),
            is_full: matches!(field("full"), Some(Json::Bool(true))),
            is_reversed,
            next: count_of(field("start")).or(if is_reversed { length } else { Some(1) }),
        }
    }

    /// The numbers that lead to this item, and its marker if that can be told.
    fn add(&mut self, item: Element) -> (Vec<i64>, Option<String>) {
        let number = count_of(item.get("number")).or(self.next);
        self.next = number.map(|it| {
            it.saturating_add(if self.is_reversed { -1 } else { 1 })
                .max(0)
        });
        let numbers = [&self.outer[..], &[number.unwrap_or(1)]].concat();
        let marker =
            number.and_then(|_| marker_of(self.pattern.as_deref()?, &numbers, self.is_full));
        (numbers, marker)
    }
}
