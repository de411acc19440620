/// JSON as the user's own types need it: without wrappers, and with the keys of their fields. Left as
/// it was, a wrapped dictionary would give each field of a struct its default.
struct Adapted(Json);

impl Adapted {
    fn into_members(self) -> Vec<(String, Json)> {
        let is_wrapped = self.0.unwrapped().is_some();
        let Json::Object(Entries(members)) = self.0 else {
            return Vec::new();
        };
        if !is_wrapped {
            return members;
        }
        let entries = members.into_iter().filter(|(key, _)| key == "entries");
        entries
            .flat_map(|(_, entries)| match entries {
                Json::Object(Entries(entries)) => entries,
                _ => Vec::new(),
            })
            .collect()
    }

    fn refused(&self, name: &str) -> LoadError {
        let is_metadata = self.0.tag() == Tag::Func("metadata");
        let hint = if is_metadata {
            "; to load its `value`, query with `--field value`"
        } else {
            ""
        };
        de::Error::custom(format_args!(
            "expected {name}, found {}{hint}",
            described(&self.0)
        ))
    }
}

impl<'de> Deserializer<'de> for Adapted {
    type Error = LoadError;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, LoadError> {
        if let Some(Ok(float)) = self.0.untagged("float", "value").map(f64::read) {
            return visitor.visit_f64(float);
        }
        match self.0 {
            Json::Null => visitor.visit_unit(),
            Json::Bool(value) => visitor.visit_bool(value),
            Json::Int(int) => visitor.visit_i64(int),
            Json::Float(float) => visitor.visit_f64(float),
            Json::String(text) => visitor.visit_string(text),
            Json::Array(items) => {
                let mut items = Items(items.into_iter().enumerate());
                let value = visitor.visit_seq(&mut items)?;
                match items.0.next() {
                    Some((count, _)) => Err(de::Error::custom(format_args!(
                        "expected {count} items, found more"
                    ))),
                    None => Ok(value),
                }
            }
            Json::Object(_) => visitor.visit_map(Members::new(self.into_members(), &[])),
        }
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, LoadError> {
        match self.0 {
            Json::Null => visitor.visit_none(),
            _ => visitor.visit_some(self),
        }
    }

    fn deserialize_string<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, LoadError> {
        match as_printed(&self.0) {
            Some(text) => visitor.visit_string(text),
            None if matches!(self.0, Json::Object(_)) => Err(self.refused("a string")),
            None => self.deserialize_any(visitor),
        }
    }

    fn deserialize_str<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, LoadError> {
        self.deserialize_string(visitor)
    }

    fn deserialize_ignored_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, LoadError> {
        visitor.visit_unit()
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        visitor: V,
    ) -> Result<V::Value, LoadError> {
        if name != RAW_JSON {
            return visitor.visit_newtype_struct(self);
        }
        HANDED_OVER.set(Some(self.0));
        visitor.visit_unit()
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        fields: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, LoadError> {
        let shares_a_key = || {
            self.0
                .members()
                .iter()
                .any(|(key, _)| field_for(key, fields).is_some())
        };
        let fits = match self.0.tag() {
            Tag::Object => true,
            tag @ Tag::Type(..) => !tag.is_value() || shares_a_key(),
            Tag::Func(_) => shares_a_key(),
            _ => false,
        };
        if !fits {
            return Err(self.refused(name));
        }
        visitor.visit_map(Members::new(self.into_members(), fields))
    }

    fn deserialize_enum<V: Visitor<'de>>(
        self,
        name: &'static str,
        _: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, LoadError> {
        match (as_printed(&self.0), self.0) {
            (Some(text), _) | (_, Json::String(text)) => {
                visitor.visit_enum(text.into_deserializer())
            }
            (_, json) if json.unwrapped().unwrap_or(&json).members().len() == 1 => {
                let members = Members::new(Adapted(json).into_members(), &[]);
                visitor.visit_enum(de::value::MapAccessDeserializer::new(members))
            }
            (_, json) => Err(Adapted(json).refused(name)),
        }
    }

    serde::forward_to_deserialize_any! {
        bool i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char bytes byte_buf unit unit_struct seq tuple
        tuple_struct map identifier
    }
}

/// The field that a key fills: `cover-width` fills `cover_width` too.
fn field_for(key: &str, fields: &[&'static str]) -> Option<&'static str> {
    let named = |name: &str| fields.iter().find(|field| **field == name).copied();
    named(key).or_else(|| key.contains('-').then(|| named(&key.replace('-', "_")))?)
}

fn deserialize_at<'de, T: de::DeserializeSeed<'de>>(
    step: fmt::Arguments,
    seed: T,
    json: Json,
) -> Result<T::Value, LoadError> {
    seed.deserialize(Adapted(json))
        .map_err(|LoadError { reason, path }| LoadError {
            reason,
            path: format!("${step}{}", &path[1..]),
        })
}

struct Items(std::iter::Enumerate<std::vec::IntoIter<Json>>);

impl<'de> SeqAccess<'de> for Items {
    type Error = LoadError;

    fn next_element_seed<T: de::DeserializeSeed<'de>>(
        &mut self,
        seed: T,
    ) -> Result<Option<T::Value>, LoadError> {
        self.0
            .next()
            .map(|(index, item)| deserialize_at(format_args!("[{index}]"), seed, item))
            .transpose()
    }
}

struct Members {
    left: std::vec::IntoIter<(String, Json)>,
    current: Option<(String, Json)>,
    fields: &'static [&'static str],
}

impl Members {
    fn new(members: Vec<(String, Json)>, fields: &'static [&'static str]) -> Self {
        Members {
            left: members.into_iter(),
            current: None,
            fields,
        }
    }
}

impl<'de> MapAccess<'de> for Members {
    type Error = LoadError;

    fn next_key_seed<K: de::DeserializeSeed<'de>>(
        &mut self,
        seed: K,
    ) -> Result<Option<K::Value>, LoadError> {
        self.current = self.left.next();
        let Some((key, _)) = &self.current else {
            return Ok(None);
        };
        let name = field_for(key, self.fields).unwrap_or(key);
        seed.deserialize(name.into_deserializer()).map(Some)
    }

    fn next_value_seed<V: de::DeserializeSeed<'de>>(
        &mut self,
        seed: V,
    ) -> Result<V::Value, LoadError> {
        let (key, member) = self.current.take().unwrap_or((String::new(), Json::Null));
        deserialize_at(format_args!(".{key}"), seed, member)
    }
}
