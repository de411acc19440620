export { typeOf } from './type-of.js';
