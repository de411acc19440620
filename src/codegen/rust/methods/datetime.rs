impl Datetime {
    /// The instant in UTC, if there is a valid date. A date without a time is its midnight.
    pub fn to_system_time(&self) -> Option<std::time::SystemTime> {
        // With years that start in March, the leap day comes last.
        let days_before = |year: i64, month: i64| {
            let months = year * 12 + month - 3;
            let (y, m) = (months.div_euclid(12), months.rem_euclid(12));
            y * 365 + y.div_euclid(4) - y.div_euclid(100) + y.div_euclid(400) + (153 * m + 2) / 5
        };
        let (year, month) = (self.year?, self.month?);
        let days = days_before(year, month) + self.day? - 1;
        if days >= days_before(year, month + 1) {
            return None;
        }
        let hours = (days - days_before(1970, 1)) * 24 + self.hour.unwrap_or(0);
        let seconds = (hours * 60 + self.minute.unwrap_or(0)) * 60 + self.second.unwrap_or(0);
        let distance = std::time::Duration::from_secs(seconds.unsigned_abs());
        if seconds < 0 {
            std::time::UNIX_EPOCH.checked_sub(distance)
        } else {
            std::time::UNIX_EPOCH.checked_add(distance)
        }
    }
}
