/// Refuses what cannot be content, in the fields that show.
fn check_content(part: &Json) -> Read<()> {
    match (part, Element::of(part)) {
        (Json::Array(items), _) => items
            .iter()
            .enumerate()
            .try_for_each(|(index, item)| at_index(index, check_content(item))),
        (_, Some(element)) => element
            .shown
            .split(' ')
            .try_for_each(|key| at(key, element.get(key).map_or(Ok(()), check_content))),
        (Json::Null | Json::String(_), _) => Ok(()),
        _ if part.tag().is_value() => Ok(()),
        _ => found("content", part),
    }
}
