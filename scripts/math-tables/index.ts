// Writes the tables of characters that formulas need. It needs scripts/install/compilers.sh.
import { writeFileSync } from 'node:fs';
import { classesFile } from './classes.js';
import { latexNamesFile } from './latex-names.js';

writeFileSync('src/content/formula/classes.generated.ts', classesFile());
writeFileSync('src/render/latex/names.generated.ts', latexNamesFile());
