export const USAGE = `Usage: armory-item <command> [options] PATH...

Reads the item XML of the World of Warcraft Armory. A PATH is a file, a folder,
a .gz, .zip, .tar or .tar.gz archive, or - for standard input.

Examples:
  armory-item show dump.zip --name "cryptstalker tunic"
  armory-item show dump.zip --out items.html
  armory-item export dump.zip --out items.sqlite
  armory-item parse --id 40503 dump/
  armory-item validate --suggest --write my-schema dump/
  armory-item validate --schema my-schema/armory.xsd dump/
  armory-item codegen my-schema/armory.xsd --out my-decoder

Commands:
  parse      print each item as JSON or CSV
    --format ndjson|json|csv   default: indented on a terminal, else ndjson
    --full                     print each document's whole typed tree
  show       draw each item's tooltip
    --html                     as one page that can be searched
  export     write every value, damage and item level too, as tables
    --out FILE                 .sqlite or .db; or .csv for the items alone
  validate   check each document against the schema
    --format text|json         text folds repeated issues; json gives them all
    --max-warnings N           fail if there are more than N warnings
    --suggest                  print XSD declarations for unknown names
    --write DIR                and write the schema to DIR with them in place
  codegen    turn one XSD file into a typed decoder in TypeScript
    --out DIR                  where to write it
    --import-extension js|ts   ts for Node to run the files as they are
    --check                    write nothing, and fail if DIR is out of date

Options of parse, show and export:
  --out FILE        write to FILE, in the format that its name ends in
  --force           replace FILE if it is there
  --id N            only the item of this id; may be given again
  --name TEXT       only items whose name has all of these words
  --strict          refuse unknown names, wrong case, wrong order and stray text

Options of parse, export and validate:
  --schema FILE     use this XSD in place of the built-in one

Options of all but codegen:
  --encoding NAME   read all files as NAME, unless they have a byte-order mark
  --max-bytes N     the largest document to read (default: 67108864, 64 MiB)
  --jobs N          the most threads to use (default: one per core, up to 4)

  -h, --help        print this
  -V, --version     print the version

Exit status:
  0  there is no error. Error pages and unknown ids are only warnings, so
     validate gives 0 for a dump of nothing else, unless --max-warnings is set
  1  a document has an error; there are more warnings than --max-warnings;
     parse, show or export found nothing; or the output could not be written
  2  wrong usage, a refused schema, a file that would be overwritten, or a path
     that names nothing to read
`;
