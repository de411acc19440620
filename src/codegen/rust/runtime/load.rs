/// Reads the JSON of `typst query`, or tagged JSON, as a type such as `Vec<Post>`. The type of each
/// field decides its string, and a wrong shape is an error.
pub fn from_str<T: de::DeserializeOwned>(text: &str) -> Result<T, LoadError> {
    let json = serde_json::from_str(text).map_err(de::Error::custom)?;
    with_typed(true, || T::deserialize(Adapted(json)))
}

/// Why JSON does not fit a type, and where in it.
#[derive(Debug, Clone, PartialEq)]
pub struct LoadError {
    pub reason: String,
    /// A JSONPath, such as `$[0].date`.
    pub path: String,
}

impl fmt::Display for LoadError {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self.path.as_str() {
            "$" => formatter.write_str(&self.reason),
            path => write!(formatter, "{}, at {path}", self.reason),
        }
    }
}

impl std::error::Error for LoadError {}

impl de::Error for LoadError {
    fn custom<T: fmt::Display>(reason: T) -> Self {
        // The types of this file can pass serde only a message, which ends in their part of the path.
        let message = reason.to_string();
        let (reason, path) = message
            .rsplit_once(", at $")
            .filter(|(_, path)| path.starts_with(['.', '[']) && !path.contains('"'))
            .unwrap_or((&message, ""));
        LoadError {
            reason: reason.into(),
            path: format!("${path}"),
        }
    }
}

impl From<LoadError> for serde_json::Error {
    fn from(error: LoadError) -> Self {
        de::Error::custom(error)
    }
}

/// A field that takes a string or content, and holds its text.
#[derive(Debug, Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Text(pub String);

impl std::ops::Deref for Text {
    type Target = str;

    fn deref(&self) -> &str {
        &self.0
    }
}

impl fmt::Display for Text {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.0.fmt(formatter)
    }
}

impl Text {
    pub fn as_str(&self) -> &str {
        &self.0
    }
}

impl From<Text> for String {
    fn from(text: Text) -> Self {
        text.0
    }
}
