// Tells the walk which fields and variants can hold an element.
import { holdsContent, type Class, type Declaration } from '../description.js';
import { quote } from '../layout.js';
import { braced, fieldName, invoke, variantName } from './syntax.js';

const keysOf = ({ fields }: Class): string[] =>
  fields.filter(({ type }) => holdsContent(type)).map(({ key }) => key);

function writeParts(declaration: Declaration): string[] {
  if (declaration.is === 'union' && !declaration.unknown) {
    const variants = declaration.variants.filter(holdsContent).map((type) => variantName(declaration, type));
    return [invoke('parts', ['enum', declaration.name, ...braced(variants)])];
  }
  if (declaration.is !== 'class' || !declaration.isDictionary) return [];
  const fields = [
    ...keysOf(declaration).map(fieldName),
    ...(declaration.rest ? [declaration.rest.name] : []),
  ];
  return [invoke('parts', ['struct', declaration.name, ...braced(fields)])];
}

export function writeWalk(declarations: readonly Declaration[]): string[] {
  const content = declarations.find(({ name }) => name === 'Content');
  if (content?.is !== 'union') return [];
  const elements = (content.variants as Class[]).map((element) => {
    const fields = keysOf(element).map((key) => `${fieldName(key)} = ${quote(key)}`);
    return [`${variantName(content, element)}(${element.name})`, ...braced(fields)].join(' ');
  });
  return [invoke('elements', elements), ...declarations.filter(holdsContent).flatMap(writeParts)];
}
