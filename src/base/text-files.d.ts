// Code in another language stands in a file of that language. The build and the tests import it as its text.
declare module '*.typ' {
  const text: string;
  export default text;
}
declare module '*.py' {
  export { default } from '*.typ';
}
declare module '*.rs' {
  export { default } from '*.typ';
}
declare module '*.kt' {
  export { default } from '*.typ';
}
