// The start of the command and of each entry for `import`. Compiling the library takes longer than upgrading a small
// export, so its chunks come from V8's code cache. Another version of V8 rejects the cache, and compiles as usual.

/** Like `require`, for the chunks in `folder`. It shares Node's own table of modules. */
exports.cachedRequire = (require, folder, onScript) => {
  const { existsSync, readFileSync } = require('node:fs');
  const { join } = require('node:path');
  const { Script } = require('node:vm');
  return function load(path) {
    if (!path.startsWith('.')) return require(path);
    const filename = join(folder, path);
    if (require.cache[filename]) return require.cache[filename].exports;
    const cache = `${filename}.cache`;
    const source = `(function (exports, require, module) {${readFileSync(filename, 'utf8')}\n})`;
    const script = new Script(source, {
      filename,
      cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
    });
    onScript?.(cache, script);
    const module = { id: filename, filename, exports: {}, children: [], loaded: true };
    script.runInThisContext()(module.exports, load, module);
    require.cache[filename] = module;
    return module.exports;
  };
};
