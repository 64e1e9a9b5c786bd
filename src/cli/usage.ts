export const USAGE = `Usage: armory-item <command> [options] PATH...

Reads the item XML of the World of Warcraft Armory. A PATH is a file, a .gz
file, a folder, or - for standard input.

Commands:
  parse      print each item
    --format ndjson|json|csv   default: indented on a terminal, else ndjson
    --full                     print each document's whole typed tree
    --strict                   refuse unknown names, wrong case, wrong order
                               and stray text
  validate   check each document against the schema
    --format text|json         text folds repeated issues; json gives them all
    --suggest                  print XSD declarations for unknown names
  show       draw each item's tooltip
    --html                     as one self-contained page with a name filter
    --strict                   as for parse

Options of every command:
  --encoding NAME   read the bytes as NAME, whatever they declare
  --max-bytes N     the largest document to read (default: 67108864, 64 MiB)
  --jobs N          the most threads to use (default: one per core)
  -h, --help        print this
  -V, --version     print the version

Exit status: 0 if there is no error; 1 if a document has one, or parse or show
found no item; 2 for wrong usage or a path that names nothing to read.
`;
