// `typst-repr/arbitraries`: fast-check arbitraries for Typst's values, their strings and whole exports.
export * from './arbitraries/index.js';
