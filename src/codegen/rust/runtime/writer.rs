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

    fn kept<T: Model>(&mut self, key: &str, member: &Option<T>) {
        self.optional(key, member);
    }

    fn placeholder<T: Model>(&mut self, key: &str, member: &T) {
        self.required(key, member);
    }

    fn extra(&mut self, extra: &Extra) {
        let known = self.members.len();
        for (key, entry) in extra.fields.iter() {
            if self.members[..known].iter().all(|(name, _)| name != key) {
                self.required(key, entry);
            }
        }
        self.members
            .sort_by_cached_key(|(key, _)| extra.place_of(key));
    }

    fn finish(self) -> Json {
        let object = Json::Object(Entries(self.members));
        if self.is_wrapped {
            return Json::tagged("dictionary", "entries", object);
        }
        object
    }
}
