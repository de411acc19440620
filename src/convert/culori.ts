// All that we use of culori. Its `fn` entry registers nothing, so a bundler keeps only these functions.
export {
  convertHslToRgb,
  convertHsvToRgb,
  convertLabToLch,
  convertLchToLab,
  convertLrgbToRgb,
  convertOklabToRgb,
  convertRgbToHsl,
  convertRgbToHsv,
  convertRgbToLrgb,
  convertRgbToOklab,
} from 'culori/fn';
