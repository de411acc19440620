fn check_content(json: &Json) -> Read<()> {
    with_typed(true, || Content::read(json)).map(|_| ())
}

/// Every element in a piece of data, parents first and in order. It enters every field, and arrays,
/// dictionaries and an `Unknown`.
pub struct Walk<'a>(Vec<&'a Content>);

impl<'a> Walk<'a> {
    fn new(start: &'a dyn Parts) -> Self {
        let mut pending = Vec::new();
        start.parts(&mut pending);
        pending.reverse();
        Walk(pending)
    }
}

impl<'a> Iterator for Walk<'a> {
    type Item = &'a Content;

    fn next(&mut self) -> Option<&'a Content> {
        let element = self.0.pop()?;
        let start = self.0.len();
        element.inside().parts(&mut self.0);
        self.0[start..].reverse();
        Some(element)
    }
}

trait Parts {
    /// Adds the outermost elements in it.
    fn parts<'a>(&'a self, found: &mut Vec<&'a Content>);
}

/// `|it, found| …` is the body of `parts`.
macro_rules! parts {
    ($(<$inner:ident>)? for $type:ty, |$it:pat_param, $found:ident| $body:expr) => {
        impl$(<$inner: Parts>)? Parts for $type {
            fn parts<'a>(&'a self, $found: &mut Vec<&'a Content>) {
                let $it = self;
                $body
            }
        }
    };
    (enum $name:ident { $($variant:ident,)* }) => {
        parts!(for $name, |it, found| {
            $(if let $name::$variant(inner) = it {
                inner.parts(found);
            })*
        });
    };
    (struct $name:ident { $($field:ident,)* }) => {
        parts!(for $name, |it, found| { $(it.$field.parts(found);)* });
    };
}

parts! { for Content, |it, found| found.push(it) }
parts! { <T> for Box<T>, |it, found| T::parts(it, found) }
parts! { <T> for Option<T>, |it, found| it.iter().for_each(|inner| inner.parts(found)) }
parts! { <T> for Vec<T>, |it, found| it.iter().for_each(|item| item.parts(found)) }
parts! { <T> for Entries<T>, |it, found| it.iter().for_each(|(_, entry)| entry.parts(found)) }

impl Parts for Unknown {
    fn parts<'a>(&'a self, found: &mut Vec<&'a Content>) {
        let read = || {
            let json = self.write();
            let members = json.unwrapped().unwrap_or(&json).members().iter();
            members
                .filter_map(|(_, member)| Data::read(member).ok())
                .collect()
        };
        self.members.get_or_init(read).parts(found);
    }
}

impl Parts for Data {
    fn parts<'a>(&'a self, found: &mut Vec<&'a Content>) {
        match self {
            Data::Array(items) => items.parts(found),
            Data::Dictionary(dictionary) => dictionary.parts(found),
            Data::Content(content) => content.parts(found),
            Data::Unknown(unknown) if unknown.json["func"].is_string() => {
                let as_content = || Box::new(Data::Content(Content::Unknown(unknown.clone())));
                unknown.as_content.get_or_init(as_content).parts(found);
            }
            Data::Unknown(unknown) => unknown.parts(found),
            _ => {}
        }
    }
}

/// The parts of an element's fields, in the order in which these were loaded.
fn parts_in_order<'a>(
    known: &[(&'a str, &'a dyn Parts)],
    extra: &'a Extra,
    found: &mut Vec<&'a Content>,
) {
    let others = extra
        .fields
        .iter()
        .map(|(key, data)| (key, data as &dyn Parts));
    let mut fields: Vec<_> = known.iter().copied().chain(others).collect();
    fields.sort_by_cached_key(|(key, _)| extra.place_of(key));
    fields.iter().for_each(|(_, field)| field.parts(found));
}

macro_rules! readable {
    ($name:ident, $doc:literal) => {
        impl $name {
            /// The text, without its formatting. Footnotes and hidden content are left out. Numbers,
            /// references and contexts are read from `resolved`.
            pub fn plain_text(&self) -> String {
                text_of(&self.write())
            }

            #[doc = $doc]
            pub fn walk(&self) -> Walk<'_> {
                Walk::new(self)
            }
        }
    };
}

readable!(Content, "This element and every one inside it.");
readable!(Data, "Every element in it.");

/// Each variant of `Content`, with the fields of its struct that can hold an element.
macro_rules! elements {
    ($($variant:ident($name:ident) { $($field:ident = $key:literal,)* })*) => {
        impl Content {
            fn inside(&self) -> &dyn Parts {
                match self {
                    $(Self::$variant(element) => element,)*
                    Self::Unknown(unknown) => unknown,
                }
            }
        }

        $(
            parts!(for $name, |it, found| parts_in_order(&[$(($key, &it.$field)),*], &it.extra, found));
            readable!($name, "Every element inside this one.");
        )*
    };
}
