/// The old strings of colours.
impl OldString {
    /// `rgb("#ff4136")`, `oklab(50%, 0.1, -0.1, 50%)`
    fn color(&mut self, call: &str, inside: &str) -> Option<Json> {
        if call == "rgb" && inside.starts_with('"') {
            let hex = unquoted(inside).filter(|hex| is_hex(hex) && *hex == hex.to_lowercase())?;
            require(&hex[7..] != "ff")?;
            return Some(Json::tagged("rgb", "hex", Json::String(hex)));
        }
        if call == "luma" && !inside.ends_with('%') {
            self.spelled_by(EIGHT_BIT_COLORS)?;
            let lightness = (self.integer(inside, 0, 255)? as f64 / 2.55 * 100.0).round() / 100.0;
            return Some(Json::value(
                call,
                [
                    ("lightness", Json::Float(lightness)),
                    ("alpha", Json::Int(100)),
                ],
            ));
        }
        // Typst 0.9 prints CMYK under the name `rgb`.
        let name = if call == "rgb" { "cmyk" } else { call };
        let &(space, _, channels, releases, alpha) =
            COLOR_SPACES.iter().find(|row| row.1 == name)?;
        let channels = channels
            .split(' ')
            .filter_map(|channel| channel.split_once(':'));
        let mut parts = inside.split(", ");
        let is_eight_bit = call == "cmyk" && parts.clone().all(is_eight_bit_percent);
        let releases = if call == "rgb" { CMYK_AS_RGB } else { releases };
        self.spelled_by(if is_eight_bit {
            EIGHT_BIT_COLORS
        } else {
            releases
        })?;
        let mut members = Vec::new();
        for (name, unit) in channels {
            let part = parts.next()?;
            let number = if is_eight_bit {
                part.strip_suffix('%')?.parse().ok()?
            } else {
                self.number(part, unit)?
            };
            require(unit != "deg" || number.is_nan() || (0.0..=360.0).contains(&number))?;
            members.push((name, Json::Float(number)));
        }
        if let Some(part) = parts.next() {
            self.spelled_by(alpha)?;
            self.needs_repr |= part == "100%";
            members.push(("alpha", Json::Float(self.number(part, "%")?)));
        } else if alpha != 0 {
            members.push(("alpha", Json::Int(100)));
        }
        require(parts.next().is_none()).map(|()| Json::value(space, members))
    }

    /// The inside of `color.spot("gold", luma(50%)).tint(50%)`
    fn spot(&mut self, inside: &str) -> Option<Json> {
        self.spelled_by(SPOT_COLORS)?;
        let tinted = inside
            .rsplit_once(").tint(")
            .filter(|(_, tint)| !tint.contains('('));
        let (start, channels) = tinted
            .map_or(inside, |(spot, _)| spot)
            .strip_suffix(')')?
            .rsplit_once('(')?;
        let (name, call) = start.rsplit_once(", ")?;
        let name = if name == "none" {
            Json::Null
        } else {
            Json::String(unquoted(name)?)
        };
        let spot = Json::value(
            "spot",
            [("name", name), ("fallback", self.color(call, channels)?)],
        );
        let Some((_, tint)) = tinted else {
            return Some(spot);
        };
        Some(Json::value(
            "spot-color",
            [
                ("colorant", spot),
                ("tint", Json::Float(self.number(tint, "%")?)),
            ],
        ))
    }
}
