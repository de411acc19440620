impl Duration {
    pub fn total_seconds(&self) -> i128 {
        let days = i128::from(self.weeks) * 7 + i128::from(self.days);
        let minutes = (days * 24 + i128::from(self.hours)) * 60 + i128::from(self.minutes);
        minutes * 60 + i128::from(self.seconds)
    }

    /// `None` if it is negative or too long.
    pub fn to_std(&self) -> Option<std::time::Duration> {
        let seconds = u64::try_from(self.total_seconds()).ok()?;
        Some(std::time::Duration::from_secs(seconds))
    }
}
