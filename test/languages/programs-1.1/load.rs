//! Answers each line `TYPE JSON` with `loaded JSON`, `unknown JSON` or `refused REASON`.
mod typst;

use serde::{de::DeserializeOwned, Serialize};
use std::fmt::Debug;

fn answer<T: DeserializeOwned + Serialize + Debug>(text: &str) -> String {
    match serde_json::from_str::<T>(text) {
        Ok(data) => {
            let has_unknown = format!("{data:?}").contains("Unknown { json:");
            let outcome = if has_unknown { "unknown" } else { "loaded" };
            format!("{outcome} {}", serde_json::to_string(&data).unwrap())
        }
        Err(error) => format!("refused {error}"),
    }
}

fn main() {
    for line in std::io::stdin().lines() {
        let answer = match line.unwrap().split_once(' ').unwrap() {
            ("Content", text) => answer::<typst::Content>(text),
            ("Value", text) => answer::<typst::Value>(text),
            ("Length", text) => answer::<typst::Length>(text),
            (_, text) => answer::<typst::Data>(text),
        };
        println!("{answer}");
    }
}
