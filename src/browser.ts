/** In a browser, this takes the place of each module that needs files. */
function needsFiles(what: string, instead: string): never {
  throw new Error(`${what} reads files, which a browser cannot; fetch the bytes and give them to ${instead}`);
}

export function readOneFile(): never {
  return needsFiles('parseItem or XmlElement.fromFile', 'decodeItem or XmlElement.parse');
}

export function readDump(): never {
  return needsFiles('readDump', 'decodeItem, decode or validate');
}
