/// An object that fits no type, such as a newer element. It is written back as it was.
#[derive(Clone)]
pub struct Unknown {
    pub json: serde_json::Value,
    /// Why it fits none.
    pub reason: String,
    /// The same JSON, for the order of its keys.
    original: Json,
    /// What a walk lends out: the members as data, and the whole as content.
    members: OnceLock<Vec<Data>>,
    as_content: OnceLock<Box<Data>>,
}

impl Unknown {
    pub fn new(json: serde_json::Value) -> Self {
        Self::of(&Json::from_value(&json, None), String::new())
    }

    fn of(json: &Json, reason: String) -> Self {
        Unknown {
            json: serde_json::to_value(json).unwrap_or_default(),
            reason,
            original: json.clone(),
            members: OnceLock::new(),
            as_content: OnceLock::new(),
        }
    }

    fn write(&self) -> Json {
        Json::from_value(&self.json, Some(&self.original))
    }
}

impl PartialEq for Unknown {
    fn eq(&self, other: &Self) -> bool {
        self.json == other.json
    }
}

impl fmt::Debug for Unknown {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let mut fields = formatter.debug_struct("Unknown");
        fields
            .field("json", &self.json)
            .field("reason", &self.reason)
            .finish()
    }
}

/// What an element keeps beside its fields, so that it is written back as it was.
#[derive(Clone, Default)]
pub struct Extra {
    /// The fields that this file does not know, and those that hold a string of a plain export which
    /// only `typst-repr upgrade` reads, such as a stroke.
    pub fields: Entries<Data>,
    /// The keys as they were loaded. `None` stands for the next of `fields`.
    order: Vec<Option<&'static str>>,
}

impl Extra {
    pub fn get(&self, key: &str) -> Option<&Data> {
        self.fields.get(key)
    }

    /// Where a member stood when it was loaded. Any other comes last.
    fn place_of(&self, key: &str) -> usize {
        let mut others = self.fields.iter().map(|(key, _)| key);
        let mut keys = self
            .order
            .iter()
            .map(|known| known.or_else(|| others.next()));
        keys.position(|one| one == Some(key)).unwrap_or(usize::MAX)
    }
}

impl PartialEq for Extra {
    fn eq(&self, other: &Self) -> bool {
        self.fields == other.fields
    }
}

impl fmt::Debug for Extra {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.debug_map().entries(self.fields.iter()).finish()
    }
}

/// Keys and their values, in Typst's order.
#[derive(Debug, Clone, PartialEq)]
pub struct Entries<T>(pub Vec<(String, T)>);

impl<T> Entries<T> {
    pub fn get(&self, key: &str) -> Option<&T> {
        self.0.iter().find(|(k, _)| k == key).map(|(_, v)| v)
    }

    pub fn iter(&self) -> impl Iterator<Item = (&str, &T)> {
        self.0.iter().map(|(key, value)| (key.as_str(), value))
    }
}

impl<T> Default for Entries<T> {
    fn default() -> Self {
        Entries(Vec::new())
    }
}
