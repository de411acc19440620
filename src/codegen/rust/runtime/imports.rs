//!
//! `from_str` reads the JSON of `typst query`, or tagged JSON, into a type of your own, or into `Data`.
//! Every type here is `Serialize` and `Deserialize`. Without its feature `float_roundtrip`, serde_json
//! can read the last digit of a float wrongly.
//!
//! An `Option` is `None` for an absent field. Where JSON can also have `null`, that is `Some(None)`.

#![allow(dead_code, clippy::enum_variant_names, clippy::large_enum_variant)]

use serde::de::{self, Deserialize, Deserializer, IntoDeserializer, MapAccess, SeqAccess, Visitor};
use serde::ser::{Serialize, Serializer};
use std::cell::Cell;
use std::fmt;
use std::sync::OnceLock;
