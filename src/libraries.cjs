// Unlike import(), require() can wait until first use without making the caller asynchronous, and it starts
// several times faster. Bundlers follow it, as long as it stands in a CommonJS file with a literal name.

exports.fastXmlParser = () => require('fast-xml-parser');
exports.levenshtein = () => require('fastest-levenshtein');
exports.pako = () => require('pako');
exports.saxes = () => require('saxes');
