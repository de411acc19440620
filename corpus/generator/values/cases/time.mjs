const date = (year, month, day) => `year: ${year}, month: ${month}, day: ${day}`;
const clock = (hour, minute, second) => `hour: ${hour}, minute: ${minute}, second: ${second}`;

export const time = [
  ...[
    date(2024, 3, 8),
    date(2024, 2, 29),
    date(2000, 2, 29),
    date(0, 1, 1),
    date(-44, 3, 15),
    date(9999, 12, 31),
    date(-9999, 1, 1),
    clock(0, 0, 0),
    clock(1, 2, 3),
    clock(23, 59, 59),
    `${date(1, 1, 1)}, ${clock(1, 2, 3)}`,
    `${date(1, 2, 3)}, ${clock(4, 5, 6)}`,
    `${date(2024, 12, 31)}, ${clock(23, 59, 59)}`,
    `${date(-1, 1, 1)}, ${clock(0, 0, 0)}`,
  ].map((members) => `datetime(${members})`),
  ...[
    '',
    'seconds: 1',
    'minutes: 90',
    'hours: 1',
    'days: 2',
    'days: 10',
    'weeks: 5000',
    'days: 10, seconds: 61',
    'hours: -25',
    'days: 1, hours: -1',
    'weeks: 1, days: 1, hours: 1, minutes: 1, seconds: 1',
    'weeks: -1, days: -1, hours: -1, minutes: -1, seconds: -1',
    // The items take 50 bytes, and then 51.
    'weeks: 10000000, days: 1, minutes: 10, seconds: 10',
    'weeks: 100000000, days: 1, minutes: 10, seconds: 10',
    // U+2212 takes three bytes, so this wraps only where it is the minus sign.
    'weeks: -10, days: -1, minutes: -10, seconds: -10',
  ].map((members) => `duration(${members})`),
  'duration(seconds: 3) / 2',
  'duration(seconds: -1) / 2',
];
