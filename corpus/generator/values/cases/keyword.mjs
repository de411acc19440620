import { auto, direction } from '../terms.mjs';

const horizontal = ['start', 'left', 'center', 'right', 'end'];
const vertical = ['top', 'horizon', 'bottom'];

export const keyword = [
  auto,
  ...horizontal,
  ...vertical,
  ...horizontal.flatMap((across) => vertical.map((down) => `${down} + ${across}`)),
  ...['ltr', 'rtl', 'ttb', 'btt'].map(direction),
];
