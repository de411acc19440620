// Gives Jest a file of another language as its text, as the build does.
export default {
  process: (text, _, { supportsStaticESM }) => ({
    code: `${supportsStaticESM ? 'export default' : 'module.exports ='} ${JSON.stringify(text)};`,
  }),
};
