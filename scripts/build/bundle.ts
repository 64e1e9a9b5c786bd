import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { builtinModules } from 'node:module';
import { join, resolve } from 'node:path';
import { type BuildOptions, build, type Metafile, type Plugin } from 'esbuild';
import { DIST } from './parts.js';
import { tsc } from './tsc.js';

const LIBRARY = { index: 'src/index.ts', xml: 'src/element/index.ts', runtime: 'src/runtime.ts' };

function redirect(filter: RegExp, to: { path: string; external?: boolean }): Plugin {
  return { name: `redirect to ${to.path}`, setup: (plugin) => plugin.onResolve({ filter }, () => to) };
}

/**
 * An ES module has no require(), so where a bundled CommonJS library asks for a module of Node's, it gets an import.
 */
const importNodeModules: Plugin = {
  name: "import Node's modules",
  setup(plugin) {
    const filter = new RegExp(`^(${builtinModules.join('|')})$`);
    plugin.onResolve({ filter }, ({ path, kind }) =>
      kind === 'require-call' ? { path, namespace: 'node' } : undefined,
    );
    plugin.onLoad({ filter, namespace: 'node' }, ({ path }) => ({ contents: `export * from 'node:${path}';` }));
  },
};

/** Writes the package's types and code into a project's `dist/`. It checks no types. */
export async function bundle(project: string): Promise<void> {
  await tsc(project, '--project', 'tsconfig.build.json', '--noCheck');
  const metafiles = await bundleCode(project);
  const folder = join(project, DIST);
  const loaders = readFileSync(join(project, 'src/libraries.cjs'));
  for (const each of [folder, `${folder}/browser`]) writeFileSync(`${each}/libraries.cjs`, loaders);
  writeFileSync(`${folder}/THIRD-PARTY-LICENSES.txt`, licencesOf(metafiles, project));
}

/**
 * Our own code is bundled, because loading each file on its own would slow the start of the command and of every
 * worker. Libraries stay dependencies, but for two. yauzl would break a user's bundle, and the many files of
 * @exodus/bytes would add a tenth to the start.
 */
async function bundleCode(project: string): Promise<Metafile[]> {
  const { dependencies } = JSON.parse(readFileSync(join(project, 'package.json'), 'utf8'));
  const shared = {
    absWorkingDir: resolve(project),
    bundle: true,
    external: Object.keys(dependencies),
    target: 'es2023',
    logLevel: 'warning',
    metafile: true,
  } satisfies BuildOptions;
  const modules = { ...shared, format: 'esm', splitting: true } satisfies BuildOptions;
  const libraries = redirect(/\/libraries\.cjs$/, { path: './libraries.cjs', external: true });
  // A file of the clone may import the package by its name, and dist/ is not there yet.
  const itself = Object.entries(LIBRARY).map(([name, source]) => {
    const specifier = name === 'index' ? 'armory-item' : `armory-item/${name}`;
    return redirect(new RegExp(`^${specifier}$`), { path: resolve(project, source) });
  });
  const forNode = {
    ...modules,
    outdir: DIST,
    platform: 'node',
    plugins: [libraries, ...itself, importNodeModules],
  } satisfies BuildOptions;
  const results = await Promise.all([
    build({ ...forNode, entryPoints: LIBRARY }),
    // Apart from the library and from each other, or each file that two of them share would become one more to load.
    build({ ...forNode, entryPoints: { cli: 'src/cli/main.ts' } }),
    build({ ...forNode, entryPoints: { 'cli-worker': 'src/cli/worker.ts' } }),
    build({ ...forNode, entryPoints: { 'armory-item-worker': 'src/dump/worker.ts' } }),
    build({
      ...modules,
      entryPoints: LIBRARY,
      outdir: `${DIST}/browser`,
      plugins: [
        libraries,
        ...itself,
        redirect(/\/read-(file|dump)\.js$/, { path: resolve(project, 'src/browser.ts') }),
      ],
    }),
    build({ ...shared, entryPoints: { 'page-script': 'src/view/page-script/main.ts' }, outdir: DIST }),
  ]);
  return results.map(({ metafile }) => metafile);
}

function licencesOf(metafiles: Metafile[], project: string): string {
  const inputs = metafiles.flatMap((metafile) => Object.keys(metafile.inputs));
  const bundled = new Set(inputs.flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []));
  const licences = [...bundled].sort().map((library) => {
    const file = readdirSync(resolve(project, library)).find((name) => /^licen[cs]e/i.test(name)) as string;
    return `${library.replace(/.*node_modules\//, '')}\n\n${readFileSync(resolve(project, library, file), 'utf8')}`;
  });
  return licences.join('\n\n');
}
