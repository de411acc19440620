macro_rules! with_serde {
    ($name:ident) => {
        impl Serialize for $name {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                self.write().serialize(serializer)
            }
        }

        impl<'de> Deserialize<'de> for $name {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                load(deserializer)
            }
        }
    };
}

/// Each field names the method of `Reader` and `Writer` that handles it, and each check one of `Reader`.
macro_rules! object {
    ($name:ident: $claimed:pat, [$($key:literal = $tag:literal),*]
     { $($field:ident: $method:ident($($field_key:literal)?),)* }
     $($check:ident($($argument:expr),*);)*) => {
        impl Model for $name {
            const NAME: &'static str = stringify!($name);

            fn read(json: &Json) -> Read<Self> {
                if !matches!(json, Json::Object(_)) $(|| json.text($key) != Some($tag))* {
                    return read_unclaimed(json);
                }
                let mut reader = Reader::new(json)?;
                $(reader.take($key);)*
                let object = Self { $($field: reader.$method($($field_key)?)?),* };
                $(reader.$check($($argument),*)?;)*
                reader.finish().map(|()| object)
            }

            fn write(&self) -> Json {
                let mut writer = Writer::default();
                $(writer.required($key, &String::from($tag));)*
                $(writer.$method($($field_key,)? &self.$field);)*
                writer.finish()
            }

            fn claims(tag: Tag) -> bool {
                matches!(tag, $claimed)
            }
        }

        with_serde!($name);
    };
}

macro_rules! keywords {
    ($name:ident { $($variant:ident = $word:literal,)* }) => {
        impl $name {
            /// As Typst spells it.
            pub fn as_str(self) -> &'static str {
                match self {
                    $(Self::$variant => $word,)*
                }
            }
        }

        impl Model for $name {
            fn read(json: &Json) -> Read<Self> {
                match String::read(json)?.as_str() {
                    $($word => Ok(Self::$variant),)*
                    _ => found(concat!("a keyword of ", stringify!($name)), json),
                }
            }

            fn write(&self) -> Json {
                Json::String(self.as_str().into())
            }

            fn claims(tag: Tag) -> bool {
                tag == Tag::String
            }
        }

        with_serde!($name);
    };
}

/// After the variants that hold a model come `Null` and `Unknown`, if the union has them, and what
/// to make of JSON that fits no variant.
macro_rules! one_of {
    (@read $json:ident) => { Self::read_variant($json) };
    (@read $json:ident, $method:ident, $make:expr) => { $method($json, $make) };
    ($name:ident { $($variant:ident,)* } $(null $null:ident;)? $(unknown $unknown:ident;)?
     $(or $method:ident => $make:expr;)?) => {
        impl Model for $name {
            const NAME: &'static str = stringify!($name);

            fn read(json: &Json) -> Read<Self> {
                one_of!(@read json $(, $method, $make)?)
            }

            fn write(&self) -> Json {
                match self {
                    $(Self::$variant(inner) => inner.write_variant(),)*
                    $(Self::$null => Json::Null,)?
                    $(Self::$unknown(inner) => inner.write(),)?
                }
            }

            fn claims(tag: Tag) -> bool {
                $(variant_claims(Self::$variant, tag))||*
            }

            fn read_variant(json: &Json) -> Read<Self> {
                match json.tag() {
                    $(Tag::Null => Ok(Self::$null),)?
                    $(tag if variant_claims(Self::$variant, tag) => read_variant(Self::$variant, json),)*
                    _ => read_unclaimed(json),
                }
            }
        }

        with_serde!($name);
    };
}
