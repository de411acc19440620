/// Takes the members of an object, and refuses it if any is left.
struct Reader<'a> {
    json: &'a Json,
    /// For each member, its key once it has been taken.
    taken: Vec<Option<&'static str>>,
}

impl<'a> Reader<'a> {
    fn new(json: &'a Json) -> Read<Self> {
        match json {
            Json::Object(members) => Ok(Reader {
                json,
                taken: vec![None; members.0.len()],
            }),
            _ => found("an object", json),
        }
    }

    fn take(&mut self, key: &'static str) -> Option<&'a Json> {
        let members = self.json.members();
        let index = members.iter().position(|(name, _)| name == key)?;
        self.taken[index] = Some(key);
        Some(&members[index].1)
    }

    fn left(&self) -> impl Iterator<Item = &'a (String, Json)> + '_ {
        let members = self.json.members().iter().zip(&self.taken);
        members
            .filter(|(_, key)| key.is_none())
            .map(|(member, _)| member)
    }

    /// Goes into the wrapper of a dictionary, and tells whether there was none.
    fn plain(&mut self) -> Read<bool> {
        match self.json.unwrapped() {
            Some(entries) => *self = Reader::new(entries)?,
            None => return Ok(true),
        }
        Ok(false)
    }

    fn optional<T: Model>(&mut self, key: &'static str) -> Read<Option<T>> {
        self.take(key)
            .map(|json| at(key, T::read(json)))
            .transpose()
    }

    fn required<T: Model>(&mut self, key: &'static str) -> Read<T> {
        let member = self.optional(key)?;
        member.map_or_else(|| expected(format_args!("a member `{key}`")), Ok)
    }

    /// Like `optional`, but it leaves an old string that is not read to `extra`.
    fn kept<T: Model>(&mut self, key: &'static str) -> Read<Option<T>> {
        match self.optional(key) {
            Err(misfit) if misfit.is_unread => {
                self.taken
                    .iter_mut()
                    .filter(|it| **it == Some(key))
                    .for_each(|it| *it = None);
                Ok(None)
            }
            result => result,
        }
    }

    /// Like `required`, for a field whose old string holds next to nothing, such as `(..) => ..`.
    fn placeholder<T: Model>(&mut self, key: &'static str) -> Read<T> {
        self.required(key).or_else(|misfit| {
            let value = self.json.text(key).and_then(placeholder_of::<T>);
            value.and_then(|json| T::read(&json).ok()).ok_or(Misfit {
                is_unread: false,
                ..misfit
            })
        })
    }

    fn rest<T: Model>(&mut self) -> Read<Entries<T>> {
        let read = |(key, json): &(String, Json)| Ok((key.clone(), at(key, T::read(json))?));
        let entries: Read<_> = self.left().map(read).collect();
        self.taken.clear();
        entries.map(Entries)
    }

    fn extra(&mut self) -> Read<Extra> {
        let read = |(key, json): &(String, Json)| Ok((key.clone(), at(key, Data::read(json))?));
        let fields = Entries(self.left().map(read).collect::<Read<_>>()?);
        Ok(Extra {
            fields,
            order: std::mem::take(&mut self.taken),
        })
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

    fn calendar(&self) -> Read<()> {
        let part = |key| self.json.number(key).unwrap_or(1.0) as i64;
        let last = match (part("year"), part("month")) {
            (year, 2) if year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) => 29,
            (_, 2) => 28,
            (_, 4 | 6 | 9 | 11) => 30,
            _ => 31,
        };
        self.check("day", format_args!("a day from 1 to {last}"), |_| {
            part("day") <= last
        })
    }

    fn finish(&self) -> Read<()> {
        match self.left().next() {
            Some((key, _)) => expected(format_args!("no member `{key}`")),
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
