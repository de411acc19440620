def to_timedelta(self) -> datetime.timedelta:
    """Raises `OverflowError` past 999,999,999 days."""
    return datetime.timedelta(
        weeks=self.weeks,
        days=self.days,
        hours=self.hours,
        minutes=self.minutes,
        seconds=self.seconds,
    )

def _sort_key(self) -> tuple[float, ...]:
    hours = (self.weeks * 7 + self.days) * 24 + self.hours
    return ((hours * 60 + self.minutes) * 60 + self.seconds,)
