def to_date(self) -> datetime.date | None:
    """The date, if there is one. Raises `ValueError` for a year before 1."""
    if self.year is None or self.month is None or self.day is None:
        return None
    return datetime.date(self.year, self.month, self.day)

def to_time(self) -> datetime.time | None:
    """The time, if there is one."""
    if self.hour is None or self.minute is None or self.second is None:
        return None
    return datetime.time(self.hour, self.minute, self.second)

def to_datetime(self) -> datetime.datetime | None:
    """The date at its time, or else at midnight, if there is a date."""
    date = self.to_date()
    if date is None:
        return None
    return datetime.datetime.combine(date, self.to_time() or datetime.time())

def _sort_key(self) -> tuple[float, ...]:
    parts = (self.year, self.month, self.day, self.hour, self.minute, self.second)
    return tuple(-math.inf if part is None else part for part in parts)

def _check(self) -> None:
    if self.year is not None and self.month is not None and self.day is not None:
        # The calendar repeats every 400 years, and Python's has no year 0.
        last = calendar.monthrange(self.year % 400 + 400, self.month)[1]
        if self.day > last:
            raise _Misfit(f"a day from 1 to {last}", self.day).at("day")
