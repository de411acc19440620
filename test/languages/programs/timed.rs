//! Prints the best seconds of `serde_json::Value`, and of the typed load, on one file.
mod typst;

use std::hint::black_box;
use std::time::Instant;

fn seconds<T>(read: impl Fn() -> T) -> f64 {
    let start = Instant::now();
    black_box(read());
    start.elapsed().as_secs_f64()
}

fn main() {
    let text = std::fs::read_to_string(std::env::args().nth(1).unwrap()).unwrap();
    let (mut bare, mut loaded) = (f64::MAX, f64::MAX);
    for _ in 0..15 {
        bare = bare.min(seconds(|| {
            serde_json::from_str::<serde_json::Value>(&text).unwrap()
        }));
        loaded = loaded.min(seconds(|| {
            typst::from_str::<Vec<typst::Data>>(&text).unwrap()
        }));
    }
    println!("{bare} {loaded}");
}
