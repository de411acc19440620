// Where serde enters the types of this file.

thread_local! {
    /// Whether `from_str` is reading. serde has no other way to tell a type.
    static IS_TYPED: Cell<bool> = const { Cell::new(false) };
    /// The JSON that `from_str` hands to one of our types, as it is and without a copy.
    static HANDED_OVER: Cell<Option<Json>> = const { Cell::new(None) };
}

/// The name by which our types ask for that.
const RAW_JSON: &str = concat!(module_path!(), "::Json");

fn with_typed<T>(is_typed: bool, read: impl FnOnce() -> T) -> T {
    struct Restore(bool);

    impl Drop for Restore {
        fn drop(&mut self) {
            IS_TYPED.set(self.0);
        }
    }

    let _outer = Restore(IS_TYPED.replace(is_typed));
    read()
}

fn load<'de, T: Model, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
    let json = deserializer.deserialize_newtype_struct(RAW_JSON, JsonVisitor)?;
    read_field(HANDED_OVER.take().unwrap_or(json)).map_err(de::Error::custom)
}

/// Reads a field of the user's own. Only the typed load takes its old string.
fn read_field<T: Model>(json: Json) -> Read<T> {
    let (tag, is_typed) = (json.tag(), IS_TYPED.get());
    match tag {
        _ if T::claims(tag) => T::read(&json),
        Tag::String if !is_typed => {
            let hint = "only `typst::from_str` reads the strings of a plain export";
            expected(format_args!(
                "{}, found {}; {hint}",
                T::NAME,
                described(&json)
            ))
        }
        Tag::Type("dictionary", _) if is_typed => found(T::NAME, &json),
        // An upgrade guesses the plainest reading of a string, such as a length for a stroke.
        Tag::Type(name, _) if is_typed && T::claims(Tag::Type("stroke", None)) => {
            let key = if name == "length" {
                "thickness"
            } else {
                "paint"
            };
            T::read(&Json::tagged("stroke", key, json.clone())).or_else(|_| T::read(&json))
        }
        _ => T::read(&json),
    }
}

impl Model for Text {
    fn read(json: &Json) -> Read<Self> {
        if let Json::String(text) = json {
            return Ok(Text(text.clone()));
        }
        if json.text("func").is_some() {
            return check_content(json).map(|()| Text(text_of(json)));
        }
        as_printed(json).map_or_else(|| found("a string or content", json), |text| Ok(Text(text)))
    }

    fn write(&self) -> Json {
        Json::String(self.0.clone())
    }

    fn claims(_: Tag) -> bool {
        true
    }
}

with_serde!(Text);
