init {
    if (year != null && month != null && day != null && month in 1..12) {
        val last = java.time.YearMonth.of(year, month).lengthOfMonth()
        if (day > last) at("day") { expected("a day from 1 to $last, found $day") }
    }
}

/** The date, if there is one. */
fun toLocalDate(): LocalDate? =
    if (year == null || month == null || day == null) null else LocalDate.of(year, month, day)

/** The time, if there is one. */
fun toLocalTime(): LocalTime? =
    if (hour == null || minute == null || second == null) null else LocalTime.of(hour, minute, second)

/** The date at its time, or else at midnight, if there is a date. */
fun toLocalDateTime(): LocalDateTime? = toLocalDate()?.atTime(toLocalTime() ?: LocalTime.MIDNIGHT)

/** A time alone comes before every date, and a date alone before its times. */
override fun compareTo(other: Datetime): Int =
    compareValuesBy(this, other, { it.year }, { it.month }, { it.day }, { it.hour }, { it.minute }, { it.second })
