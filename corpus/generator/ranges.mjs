// Lists of releases. The generator keeps its own, so that it shares nothing with the code that it checks.
export const everyRelease = ['0.7', '0.8', '0.9', '0.10', '0.11', '0.12', '0.13', '0.14', '0.15'];

export const between = (first, last) =>
  everyRelease.slice(everyRelease.indexOf(first), everyRelease.indexOf(last) + 1);
export const since = (first) => between(first, everyRelease.at(-1));
export const until = (last) => between(everyRelease[0], last);
export const only = (release) => [release];

export const isSince = (release, first) => since(first).includes(release);
