// The parts of the Rust file that are written by hand.

export const prelude = `\
//!
//! Every type here is \`Serialize\` and \`Deserialize\`. Read a whole export with
//! \`serde_json::from_str::<Data>(text)\`. Without its feature \`float_roundtrip\`, serde_json can read
//! the last digit of a float wrongly.
//!
//! An \`Option\` is \`None\` for an absent field. Where JSON can also have \`null\`, that is \`Some(None)\`.

#![allow(dead_code)]

use serde::de::{self, Deserialize, Deserializer, MapAccess, SeqAccess, Visitor};
use serde::ser::{Serialize, Serializer};
use std::fmt;

/// An object that fits no type, such as a newer element. It is written back as it was.
#[derive(Debug, Clone, PartialEq)]
pub struct Unknown {
    pub json: serde_json::Value,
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
`;

/** By the name of their type. */
export const methods: Readonly<Record<string, string>> = {
  Duration: `\
pub fn total_seconds(&self) -> i128 {
    let days = i128::from(self.weeks) * 7 + i128::from(self.days);
    let minutes = (days * 24 + i128::from(self.hours)) * 60 + i128::from(self.minutes);
    minutes * 60 + i128::from(self.seconds)
}

/// \`None\` if it is negative or too long.
pub fn to_std(&self) -> Option<std::time::Duration> {
    let seconds = u64::try_from(self.total_seconds()).ok()?;
    Some(std::time::Duration::from_secs(seconds))
}`,
  Datetime: `\
/// The instant in UTC, if there is a valid date. A date without a time is its midnight.
pub fn to_system_time(&self) -> Option<std::time::SystemTime> {
    // With years that start in March, the leap day comes last.
    let days_before = |year: i64, month: i64| {
        let months = year * 12 + month - 3;
        let (y, m) = (months.div_euclid(12), months.rem_euclid(12));
        y * 365 + y.div_euclid(4) - y.div_euclid(100) + y.div_euclid(400) + (153 * m + 2) / 5
    };
    let (year, month) = (self.year?, self.month?);
    let days = days_before(year, month) + self.day? - 1;
    if days >= days_before(year, month + 1) {
        return None;
    }
    let hours = (days - days_before(1970, 1)) * 24 + self.hour.unwrap_or(0);
    let seconds = (hours * 60 + self.minute.unwrap_or(0)) * 60 + self.second.unwrap_or(0);
    let distance = std::time::Duration::from_secs(seconds.unsigned_abs());
    if seconds < 0 {
        std::time::UNIX_EPOCH.checked_sub(distance)
    } else {
        std::time::UNIX_EPOCH.checked_add(distance)
    }
}`,
};

/** Rust's standard library has no regular expressions, so each pattern has a function in `support`. */
export const patternFunctions: Readonly<Record<string, string>> = {
  [/^#[0-9a-fA-F]{6}([0-9a-fA-F]{2})?$/.source]: 'is_hex',
  [/^-?[0-9]+(\.[0-9]+)?$/.source]: 'is_decimal',
  [/^\//.source]: 'is_absolute',
};

export const support = `\
// How the types above are read and written. serde's derives cannot check a struct's own tag, or keep
// an object that does not fit, so the JSON is buffered once and the types are made from that.

/// Unlike \`serde_json::Value\`, it always keeps the order of keys.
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
            Json::Object(_) => match (self.name("type"), self.name("func")) {
                (Some(tag), _) => Tag::Type(tag, self.text("kind")),
                (None, Some(func)) => Tag::Func(func),
                (None, None) => Tag::Object,
            },
        }
    }

    fn tagged(tag: &str, key: &str, member: Json) -> Json {
        let tag = ("type".into(), Json::String(tag.into()));
        Json::Object(Entries(vec![tag, (key.into(), member)]))
    }

    /// The member of what \`tagged\` makes.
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

    fn unknown_object(&self) -> Option<Unknown> {
        let json = serde_json::to_value(self).ok()?;
        json.is_object().then_some(Unknown { json })
    }

    /// An upgrade writes an element that it does not know as a dictionary.
    fn unknown_element(&self) -> Option<Unknown> {
        self.unwrapped().unwrap_or(self).text("func")?;
        self.unknown_object()
    }
}

impl Serialize for Json {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Json::Null => serializer.serialize_unit(),
            Json::Bool(value) => serializer.serialize_bool(*value),
            Json::Int(int) => serializer.serialize_i64(*int),
            Json::Float(float) => serializer.serialize_f64(*float),
            Json::String(text) => serializer.serialize_str(text),
            Json::Array(items) => serializer.collect_seq(items),
            Json::Object(members) => serializer.collect_map(members.iter()),
        }
    }
}

impl<'de> Deserialize<'de> for Json {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(JsonVisitor)
    }
}

struct JsonVisitor;

impl<'de> Visitor<'de> for JsonVisitor {
    type Value = Json;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("tagged data")
    }

    fn visit_unit<E>(self) -> Result<Json, E> {
        Ok(Json::Null)
    }

    fn visit_bool<E>(self, value: bool) -> Result<Json, E> {
        Ok(Json::Bool(value))
    }

    fn visit_i64<E>(self, int: i64) -> Result<Json, E> {
        Ok(Json::Int(int))
    }

    fn visit_u64<E>(self, int: u64) -> Result<Json, E> {
        Ok(i64::try_from(int).map_or(Json::Float(int as f64), Json::Int))
    }

    fn visit_f64<E>(self, float: f64) -> Result<Json, E> {
        Ok(Json::Float(float))
    }

    fn visit_str<E>(self, text: &str) -> Result<Json, E> {
        Ok(Json::String(text.into()))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut access: A) -> Result<Json, A::Error> {
        let items = std::iter::from_fn(|| access.next_element().transpose());
        items.collect::<Result<_, _>>().map(Json::Array)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut access: A) -> Result<Json, A::Error> {
        let members = std::iter::from_fn(|| access.next_entry().transpose());
        Ok(Json::Object(Entries(members.collect::<Result<_, _>>()?)))
    }
}

/// Why JSON does not fit a type, and where in it.
struct Misfit {
    expected: String,
    path: String,
}

type Read<T> = Result<T, Misfit>;

fn expected<T>(what: impl fmt::Display) -> Read<T> {
    let (expected, path) = (what.to_string(), String::new());
    Err(Misfit { expected, path })
}

fn at<T>(step: impl fmt::Display, result: Read<T>) -> Read<T> {
    result.map_err(|Misfit { expected, path }| {
        let path = format!(".{step}{path}");
        Misfit { expected, path }
    })
}

trait Model: Sized {
    fn read(json: &Json) -> Read<Self>;
    fn write(&self) -> Json;

    /// Whether JSON with this tag is meant for this variant of a union.
    fn claims(_: Tag) -> bool {
        false
    }

    /// A variant leaves it to the outermost union to make an \`Unknown\`.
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
                    _ => expected($what),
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
            _ => expected("a number"),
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
        let read = |(index, item)| at(index, T::read(item));
        match json {
            Json::Array(items) => items.iter().enumerate().map(read).collect(),
            _ => expected("an array"),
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

/// Takes the members of an object, and refuses it if any is left.
struct Reader<'a> {
    json: &'a Json,
    left: Vec<&'a (String, Json)>,
}

impl<'a> Reader<'a> {
    fn new(json: &'a Json) -> Read<Self> {
        let left = match json {
            Json::Object(members) => members.0.iter().collect(),
            _ => return expected("an object"),
        };
        Ok(Reader { json, left })
    }

    fn tag(&mut self, key: &str, tag: &str) -> Read<()> {
        match self.optional::<String>(key)? {
            Some(found) if found == tag => Ok(()),
            _ => expected(format_args!("the {key} \`{tag}\`")),
        }
    }

    /// Goes into the wrapper of a dictionary, and tells whether there was none.
    fn plain(&mut self) -> Read<bool> {
        match self.json.unwrapped() {
            Some(entries) => *self = Reader::new(entries)?,
            None => return Ok(true),
        }
        Ok(false)
    }

    fn optional<T: Model>(&mut self, key: &str) -> Read<Option<T>> {
        let index = self.left.iter().position(|(name, _)| name == key);
        let read = |index| at(key, T::read(&self.left.remove(index).1));
        index.map(read).transpose()
    }

    fn required<T: Model>(&mut self, key: &str) -> Read<T> {
        let member = self.optional(key)?;
        member.map_or_else(|| expected(format_args!("a member \`{key}\`")), Ok)
    }

    fn rest<T: Model>(&mut self) -> Read<Entries<T>> {
        let read = |(key, json): &(String, Json)| Ok((key.clone(), at(key, T::read(json))?));
        let entries: Read<_> = self.left.drain(..).map(read).collect();
        entries.map(Entries)
    }

    fn check(&self, key: &str, what: impl fmt::Display, test: impl Fn(&Json) -> bool) -> Read<()> {
        match self.json.get(key) {
            Some(member) if !test(member) => at(key, expected(what)),
            _ => Ok(()),
        }
    }

    /// For an integer, or an array of them.
    fn within(&self, key: &str, min: i64, max: i64) -> Read<()> {
        let fits = |json: &Json| matches!(json, Json::Int(int) if (min..=max).contains(int));
        self.check(key, format_args!("{min} to {max}"), |json| match json {
            Json::Array(items) => items.iter().all(fits),
            _ => fits(json),
        })
    }

    fn at_least(&self, key: &str, min: usize) -> Read<()> {
        let fits = |json: &Json| matches!(json, Json::Array(items) if items.len() >= min);
        self.check(key, format_args!("{min} or more items"), fits)
    }

    fn matching(&self, key: &str, test: fn(&str) -> bool) -> Read<()> {
        let fits = |json: &Json| matches!(json, Json::String(text) if test(text));
        self.check(key, "a well-formed string", fits)
    }

    /// The keys of a group are present or absent together, and at least one group is present.
    fn groups(&self, groups: &[&[&str]]) -> Read<()> {
        let has = |key: &&str| self.json.get(key).is_some();
        let mut present = groups.iter().filter(|keys| keys.iter().any(has)).peekable();
        if present.peek().is_some() && present.all(|keys| keys.iter().all(has)) {
            return Ok(());
        }
        expected(format_args!("all the members of one or more of {groups:?}"))
    }

    fn finish(self) -> Read<()> {
        match self.left.first() {
            Some((key, _)) => expected(format_args!("no member \`{key}\`")),
            None => Ok(()),
        }
    }
}

fn is_hex(text: &str) -> bool {
    let digits = text.strip_prefix('#').unwrap_or_default();
    matches!(digits.len(), 6 | 8) && digits.bytes().all(|byte| byte.is_ascii_hexdigit())
}

fn is_decimal(text: &str) -> bool {
    let mut parts = text.strip_prefix('-').unwrap_or(text).splitn(2, '.');
    parts.all(|part| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit()))
}

fn is_absolute(text: &str) -> bool {
    text.starts_with('/')
}

#[derive(Default)]
struct Writer {
    members: Vec<(String, Json)>,
    is_wrapped: bool,
}

impl Writer {
    fn plain(&mut self, is_plain: &bool) {
        self.is_wrapped = !is_plain;
    }

    fn required<T: Model>(&mut self, key: &str, member: &T) {
        self.members.push((key.into(), member.write()));
    }

    fn optional<T: Model>(&mut self, key: &str, member: &Option<T>) {
        if let Some(member) = member {
            self.required(key, member);
        }
    }

    fn rest<T: Model>(&mut self, entries: &Entries<T>) {
        for (key, entry) in entries.iter() {
            self.required(key, entry);
        }
    }

    fn finish(self) -> Json {
        let object = Json::Object(Entries(self.members));
        if self.is_wrapped {
            return Json::tagged("dictionary", "entries", object);
        }
        object
    }
}

fn load<'de, T: Model, D: Deserializer<'de>>(deserializer: D) -> Result<T, D::Error> {
    T::read(&Json::deserialize(deserializer)?).map_err(|Misfit { expected, path }| {
        let place = if path.is_empty() { "" } else { " in " };
        de::Error::custom(format_args!("expected {expected}{place}{path}"))
    })
}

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

/// Each field names the method of \`Reader\` and \`Writer\` that handles it, and each check one of \`Reader\`.
macro_rules! object {
    ($name:ident: $claimed:pat, [$($key:literal = $tag:literal),*]
     { $($field:ident: $method:ident($($field_key:literal)?),)* }
     $($check:ident($($argument:expr),*);)*) => {
        impl Model for $name {
            fn read(json: &Json) -> Read<Self> {
                let mut reader = Reader::new(json)?;
                $(reader.tag($key, $tag)?;)*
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
                    _ => expected(concat!("a keyword of ", stringify!($name))),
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

fn variant_claims<T: Model, U>(_: fn(T) -> U, tag: Tag) -> bool {
    T::claims(tag)
}

fn read_variant<T: Model, U>(variant: fn(T) -> U, json: &Json) -> Read<U> {
    T::read_variant(json).map(variant)
}

/// After the variants that hold a model come \`Null\` and \`Unknown\`, if the union has them, and what
/// to make of JSON that fits no variant.
macro_rules! one_of {
    ($name:ident { $($variant:ident,)* } $(null $null:ident;)? $(unknown $unknown:ident;)?
     $(or $method:ident => $make:expr;)?) => {
        impl Model for $name {
            fn read(json: &Json) -> Read<Self> {
                Self::read_variant(json)$(.or_else(|misfit| json.$method().map($make).ok_or(misfit)))?
            }

            fn write(&self) -> Json {
                match self {
                    $(Self::$variant(inner) => inner.write_variant(),)*
                    $(Self::$null => Json::Null,)?
                    $(Self::$unknown(inner) => Json::deserialize(&inner.json).unwrap_or(Json::Null),)?
                }
            }

            fn claims(tag: Tag) -> bool {
                $(variant_claims(Self::$variant, tag))||*
            }

            fn read_variant(json: &Json) -> Read<Self> {
                match json.tag() {
                    $(Tag::Null => Ok(Self::$null),)?
                    $(tag if variant_claims(Self::$variant, tag) => read_variant(Self::$variant, json),)*
                    _ => expected(stringify!($name)),
                }
            }
        }

        with_serde!($name);
    };
}
`;
