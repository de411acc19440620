// What scripts/build/playground.mjs provides.

/** The text of a file in corpus/exports. */
declare module 'corpus:*' {
  const text: string;
  export default text;
}

/** The bundled code of the worker. */
declare module 'worker:code' {
  const code: string;
  export default code;
}
