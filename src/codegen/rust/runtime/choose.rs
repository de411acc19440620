fn variant_claims<T: Model, U>(_: fn(T) -> U, tag: Tag) -> bool {
    T::claims(tag)
}

fn read_variant<T: Model, U: Model>(variant: fn(T) -> U, json: &Json) -> Read<U> {
    match (T::read_variant(json), json) {
        // A string that is no keyword can be a value.
        (Err(_), Json::String(text)) => read_string(text, json),
        (result, _) => result.map(variant),
    }
}

/// JSON that is not tagged for a type can still be its old string, or a part of a relative length.
fn read_unclaimed<T: Model>(json: &Json) -> Read<T> {
    match (json, json.tag()) {
        (Json::String(text), _) => read_string(text, json),
        (_, Tag::Type("length", None)) if T::claims(Tag::Type("relative", None)) => {
            let Length { pt, em, repr } = Length::read(json)?;
            T::read(
                &Relative {
                    percent: 0.0,
                    pt,
                    em,
                    repr,
                }
                .write(),
            )
        }
        (_, Tag::Type("ratio", None)) if T::claims(Tag::Type("relative", None)) => {
            let Ratio { percent, repr } = Ratio::read(json)?;
            T::read(
                &Relative {
                    percent,
                    pt: 0.0,
                    em: 0.0,
                    repr,
                }
                .write(),
            )
        }
        _ => found(T::NAME, json),
    }
}

fn read_string<T: Model>(text: &str, json: &Json) -> Read<T> {
    let is_module = (text.starts_with("<module ") || text == "<module>")
        && T::claims(Tag::Type("module", None));
    let value = read_old_string(text).filter(|_| !is_module);
    if let Some(Ok(value)) = value.as_ref().map(T::read) {
        return Ok(value);
    }
    found(T::NAME, json).map_err(|mut misfit| {
        misfit.is_unread = UNREAD_TAGS.iter().any(|tag| T::claims(Tag::parse(tag)));
        if misfit.is_unread {
            misfit.reason += "; to read this string, pass the export through `typst-repr upgrade`";
        }
        misfit
    })
}

fn unknown_of<T: Model>(json: &Json, misfit: Misfit) -> Unknown {
    if T::claims(json.tag()) {
        return Unknown::of(json, misfit.to_string());
    }
    let found = described(json);
    Unknown::of(
        json,
        format!("expected an element or a type that this file knows, found {found}"),
    )
}

/// Any object is data, so nothing inside data is an error, in the typed load too.
fn unknown_object<T: Model>(json: &Json, make: fn(Unknown) -> T) -> Read<T> {
    with_typed(false, || T::read_variant(json)).or_else(|misfit| match json {
        Json::Object(_) => Ok(make(unknown_of::<T>(json, misfit))),
        _ => Err(misfit),
    })
}

/// The typed load forgives only an element that is newer than this file. An upgrade wraps such an
/// element as a dictionary.
fn unknown_element<T: Model>(json: &Json, make: fn(Unknown) -> T) -> Read<T> {
    T::read_variant(json).or_else(|misfit| {
        let is_element = json.unwrapped().unwrap_or(json).text("func").is_some();
        if !is_element || (IS_TYPED.get() && T::claims(json.tag())) {
            return Err(misfit);
        }
        Ok(make(unknown_of::<T>(json, misfit)))
    })
}
