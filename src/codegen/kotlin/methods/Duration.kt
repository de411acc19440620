fun toJavaDuration(): java.time.Duration =
    java.time.Duration.ofDays(weeks * 7 + days).plusHours(hours).plusMinutes(minutes).plusSeconds(seconds)
