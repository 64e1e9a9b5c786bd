// Unlike import(), require() can wait until first use without making the caller asynchronous, and it starts
// several times faster. Bundlers follow it, as long as it stands in a CommonJS file with a literal name.

/** @template Library @param {() => Library} load @returns {() => Library} */
const once = (load) => {
  let library;
  return () => {
    library ??= load();
    return library;
  };
};

exports.fastXmlParser = once(() => require('fast-xml-parser'));
exports.iconv = once(() => require('iconv-lite'));
exports.levenshtein = once(() => require('fastest-levenshtein'));
exports.pako = once(() => require('pako'));
exports.saxes = once(() => require('saxes'));
