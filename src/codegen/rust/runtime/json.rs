// How the types above are read and written. serde's derives cannot check a struct's own tag, or keep
// an object that does not fit, so the JSON is buffered once and the types are made from that.

/// Unlike `serde_json::Value`, it always keeps the order of keys.
#[derive(Clone)]
enum Json {
    Null,
    Bool(bool),
    Int(i64),
    Float(f64),
    String(String),
    Array(Vec<Json>),
    Object(Entries<Json>),
}

/// What a union chooses its variant by.
#[derive(Clone, Copy, PartialEq)]
enum Tag<'a> {
    Null,
    Bool,
    Int,
    Float,
    String,
    Array,
    Type(&'a str, Option<&'a str>),
    Func(&'a str),
    Object,
}

impl<'a> Tag<'a> {
    /// From `type:gradient:linear`, as the tables have it.
    fn parse(text: &'a str) -> Self {
        let mut parts = text.split(':').skip(1);
        Tag::Type(parts.next().unwrap_or_default(), parts.next())
    }

    fn is_value(self) -> bool {
        VALUE_TAGS.iter().any(|tag| Tag::parse(tag) == self)
    }
}

impl Json {
    fn get(&self, key: &str) -> Option<&Json> {
        match self {
            Json::Object(members) => members.get(key),
            _ => None,
        }
    }

    fn text(&self, key: &str) -> Option<&str> {
        match self.get(key) {
            Some(Json::String(text)) => Some(text),
            _ => None,
        }
    }

    /// Text that could name a type or an element. Other text belongs to a plain dictionary.
    fn name(&self, key: &str) -> Option<&str> {
        let fits = |c: char| c.is_alphanumeric() || "-_.".contains(c) || !c.is_ascii();
        let text = self.text(key)?;
        (!text.is_empty() && text.chars().all(fits)).then_some(text)
    }

    fn tag(&self) -> Tag<'_> {
        match self {
            Json::Null => Tag::Null,
            Json::Bool(_) => Tag::Bool,
            Json::Int(_) => Tag::Int,
            Json::Float(_) => Tag::Float,
            Json::String(_) => Tag::String,
            Json::Array(_) => Tag::Array,
            Json::Object(_) => match self.name("func") {
                Some(func) => Tag::Func(func),
                None => self
                    .name("type")
                    .map_or(Tag::Object, |tag| Tag::Type(tag, self.text("kind"))),
            },
        }
    }

    fn value<'a>(tag: &str, members: impl IntoIterator<Item = (&'a str, Json)>) -> Json {
        let members = [("type", Json::String(tag.into()))]
            .into_iter()
            .chain(members);
        Json::Object(Entries(
            members.map(|(key, member)| (key.into(), member)).collect(),
        ))
    }

    fn members(&self) -> &[(String, Json)] {
        match self {
            Json::Object(members) => &members.0,
            _ => &[],
        }
    }

    fn number(&self, key: &str) -> Option<f64> {
        f64::read(self.get(key)?).ok()
    }

    fn tagged(tag: &str, key: &str, member: Json) -> Json {
        Json::value(tag, [(key, member)])
    }

    /// The member of what `tagged` makes.
    fn untagged(&self, tag: &str, key: &str) -> Option<&Json> {
        let has_two = matches!(self, Json::Object(members) if members.0.len() == 2);
        let is_tagged = has_two && self.text("type") == Some(tag);
        self.get(key).filter(|_| is_tagged)
    }

    /// A dictionary without its wrapper, if it has one.
    fn unwrapped(&self) -> Option<&Json> {
        let entries = self.untagged("dictionary", "entries");
        entries.filter(|entries| matches!(entries, Json::Object(_)))
    }

    /// With its keys in the order that `like` has them.
    fn from_value(value: &serde_json::Value, like: Option<&Json>) -> Json {
        match value {
            serde_json::Value::Array(items) => {
                let mut likes = match like {
                    Some(Json::Array(likes)) => likes.iter(),
                    _ => [].iter(),
                };
                Json::Array(
                    items
                        .iter()
                        .map(|item| Json::from_value(item, likes.next()))
                        .collect(),
                )
            }
            serde_json::Value::Object(map) => {
                let mut left: std::collections::BTreeMap<_, _> = map.iter().collect();
                let mut members = Vec::new();
                for (key, like) in like.map_or(&[][..], Json::members) {
                    let member = left.remove(key).map(|it| Json::from_value(it, Some(like)));
                    members.extend(member.map(|member| (key.clone(), member)));
                }
                members.extend(
                    left.into_iter()
                        .map(|(key, it)| (key.clone(), Json::from_value(it, None))),
                );
                Json::Object(Entries(members))
            }
            _ => Json::deserialize(value).unwrap_or(Json::Null),
        }
    }
}
