trait Model: Sized {
    /// For messages.
    const NAME: &'static str = "";

    fn read(json: &Json) -> Read<Self>;
    fn write(&self) -> Json;

    /// Whether JSON with this tag is meant for this variant of a union.
    fn claims(_: Tag) -> bool {
        false
    }

    /// A variant leaves it to the outermost union to make an `Unknown`.
    fn read_variant(json: &Json) -> Read<Self> {
        Self::read(json)
    }

    fn write_variant(&self) -> Json {
        self.write()
    }
}

macro_rules! scalar {
    ($type:ty, $variant:ident, $what:literal) => {
        impl Model for $type {
            fn read(json: &Json) -> Read<Self> {
                match json {
                    Json::$variant(value) => Ok(value.to_owned()),
                    _ => found($what, json),
                }
            }

            fn write(&self) -> Json {
                Json::$variant(self.to_owned())
            }

            fn claims(tag: Tag) -> bool {
                tag == Tag::$variant
            }
        }
    };
}

scalar!(bool, Bool, "a boolean");
scalar!(i64, Int, "an integer");
scalar!(String, String, "a string");

impl Model for u8 {
    fn read(json: &Json) -> Read<Self> {
        u8::try_from(i64::read(json)?).or_else(|_| expected("a byte"))
    }

    fn write(&self) -> Json {
        Json::Int(i64::from(*self))
    }
}

/// In a struct this is a member of a value. In a union it is Typst's own float.
impl Model for f64 {
    fn read(json: &Json) -> Read<Self> {
        match json {
            Json::Int(int) => Ok(*int as f64),
            Json::Float(float) => Ok(*float),
            Json::String(name) if name == "Infinity" => Ok(f64::INFINITY),
            Json::String(name) if name == "-Infinity" => Ok(f64::NEG_INFINITY),
            Json::String(name) if name == "NaN" => Ok(f64::NAN),
            _ => found("a number", json),
        }
    }

    fn write(&self) -> Json {
        let digits = self.to_string();
        match digits.parse() {
            Ok(int) if digits != "-0" => Json::Int(int),
            _ if self.is_finite() => Json::Float(*self),
            _ => Json::String(digits.replace("inf", "Infinity")),
        }
    }

    fn claims(tag: Tag) -> bool {
        matches!(tag, Tag::Float | Tag::Type("float", None))
    }

    fn read_variant(json: &Json) -> Read<Self> {
        let name = json.untagged("float", "value");
        Self::read(name.filter(|n| n.tag() == Tag::String).unwrap_or(json))
    }

    fn write_variant(&self) -> Json {
        if self.is_finite() {
            Json::Float(*self)
        } else {
            Json::tagged("float", "value", self.write())
        }
    }
}

impl<T: Model> Model for Option<T> {
    fn read(json: &Json) -> Read<Self> {
        match json {
            Json::Null => Ok(None),
            _ => T::read(json).map(Some),
        }
    }

    fn write(&self) -> Json {
        self.as_ref().map_or(Json::Null, T::write)
    }
}

impl<T: Model> Model for Box<T> {
    fn read(json: &Json) -> Read<Self> {
        T::read(json).map(Box::new)
    }

    fn write(&self) -> Json {
        T::write(self)
    }

    fn claims(tag: Tag) -> bool {
        T::claims(tag)
    }
}

impl<T: Model> Model for Vec<T> {
    fn read(json: &Json) -> Read<Self> {
        let read = |(index, item)| at_index(index, T::read(item));
        match json {
            Json::Array(items) => items.iter().enumerate().map(read).collect(),
            _ => found("an array", json),
        }
    }

    fn write(&self) -> Json {
        Json::Array(self.iter().map(T::write).collect())
    }

    fn claims(tag: Tag) -> bool {
        tag == Tag::Array
    }
}

impl<T: Model> Model for [T; 2] {
    fn read(json: &Json) -> Read<Self> {
        Self::try_from(Vec::read(json)?).or_else(|_| expected("two items"))
    }

    fn write(&self) -> Json {
        Json::Array(self.iter().map(T::write).collect())
    }
}

impl<T: Model> Model for Entries<T> {
    fn read(json: &Json) -> Read<Self> {
        Reader::new(json)?.rest()
    }

    fn write(&self) -> Json {
        let mut writer = Writer::default();
        writer.rest(self);
        writer.finish()
    }
}
