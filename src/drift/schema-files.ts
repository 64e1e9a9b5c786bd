import { type Construct, MARKS_NAMESPACE } from '../codegen/xsd/construct.js';
import type { Globals, ReadFile } from '../codegen/xsd/globals.js';
import { decodeFile } from '../documents/source-document.js';
import { entryOf } from '../entry-of.js';
import { Markup } from './xsd-markup.js';

const BINDING = /\sxmlns:([^\s=]+)\s*=\s*(["'])(.*?)\2/g;

/** The files of a schema while they are being changed. */
export class SchemaFiles {
  private readonly opened = new Map<string, Map<number, Markup>>();
  private readonly marksPrefix: string;

  constructor(private readonly globals: Globals) {
    this.marksPrefix = prefixForMarks(globals);
  }

  markupOf({ file, offset }: Pick<Construct, 'file' | 'offset'>): Markup {
    const elements = entryOf(this.opened, file, () => Markup.parse(this.oldText(file), this.marksPrefix));
    return elements.get(offset) as Markup;
  }

  /** The `xs:schema` in which a construct stands. */
  schemaOf({ file }: Pick<Construct, 'file'>): Markup {
    return this.markupOf({ file, offset: 0 });
  }

  /** Reads the files as they are now, under their old paths. */
  reader(readOld: ReadFile): ReadFile {
    const texts = new Map(Array.from(this.opened.keys(), (file) => [file, this.newText(file)]));
    return (file) => withSchemaText(readOld(file), this.oldText(file), texts.get(file));
  }

  private oldText(file: string): string {
    return this.globals.files.get(file)?.text ?? '';
  }

  private newText(file: string): string {
    const old = this.oldText(file);
    const lineEnd = old.includes('\r\n') ? '\r\n' : '\n';
    const indent = /\n([ \t]+)</.exec(old)?.[1] ?? '  ';
    const schema = this.schemaOf({ file });
    const hasMarks = schema.write(lineEnd, indent).includes(` ${this.marksPrefix}:`);
    const binding = `xmlns:${this.marksPrefix}`;
    if (hasMarks && !schema.get(binding)) schema.set({ [binding]: MARKS_NAMESPACE });
    return schema.write(lineEnd, indent);
  }
}

/** The prefix that the marks have already, or else `armory`; but none that any file binds to something else. */
function prefixForMarks({ files }: Globals): string {
  const ours = new Set<string>();
  const foreign = new Set<string>();
  for (const { text } of files.values()) {
    for (const [, prefix = '', , namespace] of text.matchAll(BINDING)) {
      const bound = namespace === MARKS_NAMESPACE ? ours : foreign;
      bound.add(prefix);
    }
  }
  let prefix = [...ours].find((each) => !foreign.has(each)) ?? 'armory';
  while (foreign.has(prefix)) prefix += '_';
  return prefix;
}

/** A file with another `xs:schema` in it. It becomes UTF-8, which can hold any new name. */
export function withSchemaText(content: string | Uint8Array, old: string, text: string = old): string | Uint8Array {
  if (text === old) return content;
  const whole = typeof content === 'string' ? content : decodeFile(content);
  const inUtf8 = whole.replace(/(<\?xml\s[^>]*encoding\s*=\s*["'])(?!utf-8["'])[^"']+/i, '$1UTF-8');
  return inUtf8.replace(old, () => text);
}
