export function fastXmlParser(): typeof import('fast-xml-parser', { with: { 'resolution-mode': 'import' }});
export function levenshtein(): typeof import('fastest-levenshtein');
export function pako(): typeof import('pako', { with: { 'resolution-mode': 'import' }});
export function saxes(): typeof import('saxes');
