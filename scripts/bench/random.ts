// Numbers for the benchmark's inputs. They are the same on every run.
let state = 1;

export const restart = (): void => void (state = 1);
export const below = (limit: number): number => (state = (state * 48_271) % 2_147_483_647) % limit;
export const decimal = (limit: number): number => (1 + below(limit * 100 - 1)) / 100;
export const pick = <T>(...choices: T[]): T => choices[below(choices.length)]!;
export const times = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, index) => make(index));
