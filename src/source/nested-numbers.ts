// Inside a state, arguments or `.where`, the float `2.0` is stored as `2`, and only the value's `repr` tells.

/** A string, a call or member whose numbers are its own, a count of omitted items, or a whole number. */
const tokens =
  /"(?:[^"\\]|\\.)*"|(?:datetime|duration|version|bytes|luma|okl..)\([^()]*\)|miter-limit: [\d.]+|(?<omitted>\.\. \(\d+ \w+ omitted\))|(?<=[( ])(?<number>-?\d{1,19}(?:\.0)?)(?=[,)\n])/g;

/** What a `repr` says that the members do not. */
export interface NestedNumbers {
  isTruncated: boolean;
  /** Takes the value's nested numbers in their order, and looks at the next equal number in the `repr`. */
  isFloat(value: number): boolean;
}

export function nestedNumbers(repr: string): NestedNumbers {
  const spellings = new Map<number, string[]>();
  let isTruncated = false;
  for (const { groups } of repr.matchAll(tokens)) {
    const { omitted, number } = groups!;
    isTruncated ||= omitted !== undefined;
    if (number === undefined) continue;
    if (!spellings.has(Number(number))) spellings.set(Number(number), []);
    spellings.get(Number(number))!.push(number);
  }
  for (const all of spellings.values()) all.reverse();
  return { isTruncated, isFloat: (value) => spellings.get(value)?.pop()?.includes('.') ?? false };
}
