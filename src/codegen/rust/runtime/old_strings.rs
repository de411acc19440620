/// The tagged JSON of a dimension, keyword, date, duration, version, label or colour.
fn read_old_string(text: &str) -> Option<Json> {
    let mut reader = OldString {
        releases: EVERY_RELEASE,
        needs_repr: false,
    };
    let mut value = reader.value(text)?;
    if let (Json::Object(members), true) = (&mut value, reader.needs_repr) {
        members.0.push(("repr".into(), Json::String(text.into())));
    }
    Some(value)
}

fn require(condition: bool) -> Option<()> {
    condition.then_some(())
}

/// Reads one string of a plain export. Each spelling narrows the releases that could have printed it.
struct OldString {
    releases: i64,
    /// Whether the string shows a trace of rounding, which the value's members cannot give back.
    needs_repr: bool,
}

impl OldString {
    fn spelled_by(&mut self, releases: i64) -> Option<()> {
        self.releases &= releases;
        require(self.releases != 0)
    }

    fn value(&mut self, text: &str) -> Option<Json> {
        if let Some(rest) = text.strip_prefix('<') {
            return Some(Json::tagged(
                "label",
                "name",
                Json::String(rest.strip_suffix('>')?.into()),
            ));
        }
        let Some((call, rest)) = text.split_once('(') else {
            return keyword(text).or_else(|| self.dimension(text));
        };
        let inside = rest.strip_suffix(')')?;
        match call {
            "label" => {
                let name = unquoted(inside).filter(|name| !name.chars().all(is_tidy))?;
                Some(Json::tagged("label", "name", Json::String(name)))
            }
            "datetime" => {
                let members = self.amounts(inside, DATETIME_MEMBERS)?;
                Some(Json::value(
                    call,
                    members.into_iter().map(|(key, it)| (key, Json::Int(it))),
                ))
            }
            "duration" => self.duration(inside),
            "version" => {
                self.spelled_by(VERSIONS)?;
                let parts = list_items(inside)?.into_iter();
                let parts: Option<_> = parts
                    .map(|it| self.integer(it, 0, MAX_COMPONENT).map(Json::Int))
                    .collect();
                Some(Json::tagged(call, "components", Json::Array(parts?)))
            }
            "color.spot" => self.spot(inside),
            _ => self.color(call, inside),
        }
    }

    fn signed<'a>(&mut self, text: &'a str) -> Option<(bool, &'a str)> {
        let Some(rest) = text.strip_prefix(['-', '\u{2212}']) else {
            return Some((false, text));
        };
        self.spelled_by(if text.starts_with('-') {
            !UNICODE_MINUS
        } else {
            UNICODE_MINUS
        })?;
        Some((true, rest))
    }

    fn integer(&mut self, text: &str, least: i64, most: i64) -> Option<i64> {
        let (is_negative, digits) = self.signed(text)?;
        require(text == "0" || digits.starts_with(|first| matches!(first, '1'..='9')))?;
        let integer = digits.parse::<i64>().ok()? * if is_negative { -1 } else { 1 };
        Some(integer).filter(|it| (least..=most).contains(it))
    }

    /// `-1.5pt`: the shortest digits that read back, rounded, and with no exponent.
    fn number(&mut self, text: &str, unit: &str) -> Option<f64> {
        let (is_negative, body) = self.signed(text)?;
        let sign = if is_negative { -1.0 } else { 1.0 };
        let digits = body.strip_suffix(unit)?;
        let long_infinity = if unit.is_empty() {
            "float.inf"
        } else {
            "float.inf * 1"
        };
        let (number, releases) = match (digits, unit) {
            ("inf", _) => (f64::INFINITY, !FLOAT_CONSTANTS),
            _ if digits == long_infinity => (f64::INFINITY, FLOAT_CONSTANTS),
            ("NaN", "") if !is_negative => (f64::NAN, !FLOAT_CONSTANTS),
            ("float.nan", "") if !is_negative => (f64::NAN, FLOAT_CONSTANTS),
            ("NaN", "%" | "deg" | "fr") if !is_negative => (f64::NAN, NAN_WITH_UNIT),
            _ => {
                require(digits.starts_with(|first: char| first.is_ascii_digit()))?;
                let number = digits
                    .parse()
                    .ok()
                    .filter(|it: &f64| it.to_string() == digits)?;
                let decimals = digits
                    .split_once('.')
                    .map_or(0, |(_, decimals)| decimals.len());
                require(decimals <= if unit.is_empty() { 3 } else { 2 } || unit == "em")?;
                (
                    number,
                    if unit == "em" && decimals > 2 {
                        UNROUNDED_EM
                    } else {
                        EVERY_RELEASE
                    },
                )
            }
        };
        self.spelled_by(releases)?;
        self.needs_repr |= is_negative && number == 0.0;
        Some(sign * number + 0.0)
    }

    /// `50% + -2pt + 1em`
    fn dimension(&mut self, text: &str) -> Option<Json> {
        let mut parts = Vec::new();
        for part in text.split(" + ") {
            let (name, unit) = UNITS.iter().find(|(_, unit)| part.ends_with(unit))?;
            parts.push((*name, self.number(part, unit)?));
        }
        let (percent, length) = match parts[..] {
            [("percent", number)] => {
                return Some(Json::tagged("ratio", "percent", Json::Float(number)))
            }
            [("deg", number)] => return Some(Json::tagged("angle", "deg", Json::Float(number))),
            [("fr", number)] => return Some(Json::tagged("fraction", "fr", Json::Float(number))),
            [("percent", number), ..] => (Some(("percent", number)), &parts[1..]),
            _ => (None, &parts[..]),
        };
        let (pt, em, shows_zero) = match *length {
            [("pt", pt)] => (pt, 0.0, false),
            [("em", em)] => (0.0, em, em == 0.0),
            [("pt", pt), ("em", em)] => (pt, em, pt == 0.0 || em == 0.0),
            _ => return None,
        };
        self.needs_repr |= shows_zero;
        let members = percent.into_iter().chain([("pt", pt), ("em", em)]);
        let tag = if percent.is_some() {
            "relative"
        } else {
            "length"
        };
        Some(Json::value(
            tag,
            members.map(|(key, number)| (key, Json::Float(number))),
        ))
    }

    /// `year: 2024, month: 3`, with the names in this order.
    fn amounts(
        &mut self,
        inside: &str,
        members: &[(&'static str, i64, i64)],
    ) -> Option<Vec<(&'static str, i64)>> {
        let mut members = members.iter();
        let amount = |item: &str| {
            let (name, digits) = item.split_once(": ")?;
            let (key, least, most) = members.find(|(key, ..)| *key == name)?;
            Some((*key, self.integer(digits, *least, *most)?))
        };
        list_items(inside)?.into_iter().map(amount).collect()
    }

    /// `days: -1, hours: -1`: without zeros, and with one sign.
    fn duration(&mut self, inside: &str) -> Option<Json> {
        self.spelled_by(DURATIONS)?;
        let amounts = self.amounts(inside, DURATION_MEMBERS)?;
        require(amounts.iter().all(|(_, it)| *it > 0) || amounts.iter().all(|(_, it)| *it < 0))?;
        let amount = |key| {
            amounts
                .iter()
                .find(|(name, _)| *name == key)
                .map_or(0, |(_, it)| *it)
        };
        Some(Json::value(
            "duration",
            DURATION_MEMBERS
                .iter()
                .map(|&(key, ..)| (key, Json::Int(amount(key)))),
        ))
    }
}
