/// Why a value has no size in points, or no hex code.
#[derive(Debug, Clone, PartialEq)]
pub struct ConversionError(pub String);

impl fmt::Display for ConversionError {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

impl std::error::Error for ConversionError {}

fn points(size: &Json, em: Option<f64>, base: Option<f64>) -> Result<f64, ConversionError> {
    let [pt, ems, percent] = ["pt", "em", "percent"].map(|key| size.number(key).unwrap_or(0.0));
    if ems != 0.0 && em.is_none() {
        return Err(ConversionError(format!(
            "{ems}em depends on the font size; pass it in points"
        )));
    }
    if percent != 0.0 && base.is_none() {
        return Err(ConversionError(format!(
            "{percent}% depends on what 100% is; pass it in points"
        )));
    }
    Ok(pt + ems * em.unwrap_or(0.0) + percent * base.unwrap_or(0.0) / 100.0)
}

macro_rules! with_points {
    ($($name:ident),*) => {$(
        impl $name {
            /// The size in points. `em` is the font size and `base` is what 100% stands for, each in
            /// points, or `None` if the size does not depend on it.
            pub fn to_pt(
                &self,
                em: impl Into<Option<f64>>,
                base: impl Into<Option<f64>>,
            ) -> Result<f64, ConversionError> {
                points(&self.write(), em.into(), base.into())
            }
        }
    )*};
}

with_points!(Length, Ratio, Relative);

fn from_linear(channel: f64) -> f64 {
    if channel > 0.0031308 {
        1.055 * channel.powf(1.0 / 2.4) - 0.055
    } else {
        channel * 12.92
    }
}

fn from_oklab(lightness: f64, a: f64, b: f64) -> [f64; 3] {
    let [long, medium, short] = [0, 1, 2].map(|cone| {
        let (x, y) = OKLAB_TO_CONES[cone];
        (lightness / 100.0 + x * a + y * b).powi(3)
    });
    [0, 1, 2].map(|channel| {
        let (x, y, z) = CONES_TO_RGB[channel];
        from_linear(x * long + y * medium + z * short)
    })
}

/// The colour of this hue whose channels span `chroma`, up to `brightest`.
fn from_hue(hue: f64, brightest: f64, chroma: f64) -> [f64; 3] {
    [5.0, 3.0, 1.0].map(|offset| {
        let sector = (offset + hue / 60.0).rem_euclid(6.0);
        brightest - chroma * sector.min(4.0 - sector).clamp(0.0, 1.0)
    })
}

fn hex_of(color: &Json) -> Result<String, ConversionError> {
    if let Some(hex) = color.text("hex").map(str::to_lowercase) {
        return Ok(hex
            .strip_suffix("ff")
            .filter(|rest| rest.len() == 7)
            .unwrap_or(&hex)
            .into());
    }
    let space = color.text("type").unwrap_or_default();
    let channels: Vec<f64> = color
        .members()
        .iter()
        .filter(|(key, _)| key != "repr")
        .filter_map(|(_, it)| f64::read(it).ok())
        .collect();
    let rgb = match (space, &channels[..]) {
        ("luma", &[lightness, _]) => [lightness / 100.0; 3],
        ("linear-rgb", &[red, green, blue, _]) => {
            [red, green, blue].map(|it| from_linear(it / 100.0))
        }
        ("oklab", &[lightness, a, b, _]) => from_oklab(lightness, a, b),
        ("oklch", &[lightness, chroma, hue, _]) => {
            let (sin, cos) = hue.to_radians().sin_cos();
            from_oklab(lightness, chroma.max(0.0) * cos, chroma.max(0.0) * sin)
        }
        ("hsl", &[hue, saturation, lightness, _]) => {
            let half = saturation / 100.0 * lightness.min(100.0 - lightness) / 100.0;
            from_hue(hue, lightness / 100.0 + half, 2.0 * half)
        }
        ("hsv", &[hue, saturation, value, _]) => {
            from_hue(hue, value / 100.0, value / 100.0 * (saturation / 100.0))
        }
        _ => {
            return Err(ConversionError(format!(
                "expected a colour that converts without a profile, found {space}"
            )))
        }
    };
    if !channels.iter().all(|channel| channel.is_finite()) {
        return Err(ConversionError(format!(
            "expected a colour with finite channels, found {channels:?}"
        )));
    }
    let byte = |share: f64| (share * 255.0).round() as u8;
    let [red, green, blue] = rgb.map(byte);
    Ok(match byte(color.number("alpha").unwrap_or(100.0) / 100.0) {
        255 => format!("#{red:02x}{green:02x}{blue:02x}"),
        alpha => format!("#{red:02x}{green:02x}{blue:02x}{alpha:02x}"),
    })
}

macro_rules! with_hex {
    ($($name:ident,)*) => {$(
        impl $name {
            /// `#rrggbb`, or `#rrggbbaa` when not opaque, as Typst's own `to-hex` gives it. A CMYK or
            /// spot colour has none, and nor has one with a channel that is not finite.
            pub fn to_hex(&self) -> Result<String, ConversionError> {
                hex_of(&self.write())
            }
        }
    )*};
}
