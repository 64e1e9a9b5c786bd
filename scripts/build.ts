import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { builtinModules } from 'node:module';
import { join, resolve } from 'node:path';
import { type BuildOptions, build, type Plugin } from 'esbuild';
import { codePages } from './code-pages.js';

const LIBRARY = { index: 'src/index.ts', xml: 'src/element/index.ts', runtime: 'src/runtime.ts' };

rmSync('dist', { recursive: true, force: true });

// First, so that code which no longer fits the generated types is never bundled.
if (spawnSync('tsc -p tsconfig.build.json', { shell: true, stdio: 'inherit' }).status !== 0) process.exit(1);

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

// Our own code is bundled, because loading each file on its own would slow the start of the command and of every
// worker. Libraries stay dependencies, but for two that would break a user's bundle: iconv-lite and yauzl.
const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const shared = {
  bundle: true,
  external: Object.keys(dependencies),
  target: 'es2023',
  logLevel: 'warning',
  metafile: true,
} satisfies BuildOptions;
const modules = { ...shared, format: 'esm', splitting: true } satisfies BuildOptions;
const libraries = redirect(/\/libraries\.cjs$/, { path: './libraries.cjs', external: true });
const forNode = {
  ...modules,
  outdir: 'dist',
  platform: 'node',
  plugins: [libraries, importNodeModules],
} satisfies BuildOptions;
const iconv = { ...shared, format: 'cjs', minify: true } satisfies BuildOptions;
const results = await Promise.all([
  build({ ...forNode, entryPoints: LIBRARY }),
  // Apart from the library and from each other, or each file that two of them share would become one more to load.
  build({ ...forNode, entryPoints: { cli: 'src/cli/main.ts' } }),
  build({ ...forNode, entryPoints: { 'cli-worker': 'src/cli/worker.ts' } }),
  build({ ...forNode, entryPoints: { 'armory-item-worker': 'src/dump/worker.ts' } }),
  build({
    ...modules,
    entryPoints: LIBRARY,
    outdir: 'dist/browser',
    plugins: [libraries, redirect(/\/read-(file|dump)\.js$/, { path: resolve('src/browser.ts') })],
  }),
  build({ ...shared, entryPoints: ['src/view/page-script.ts'], outdir: 'dist' }),
  // With a Buffer of its own, so that it needs no require() for Node's.
  build({ ...iconv, entryPoints: ['iconv-lite'], outfile: 'dist/iconv-lite.cjs', define: { process: 'undefined' } }),
  build({
    ...iconv,
    entryPoints: ['src/browser-iconv.ts'],
    outfile: 'dist/browser/iconv-lite.cjs',
    define: codePages(),
  }),
]);
const loaders = readFileSync('src/libraries.cjs', 'utf8').replace("'iconv-lite'", "'./iconv-lite.cjs'");
for (const folder of ['dist', 'dist/browser']) writeFileSync(`${folder}/libraries.cjs`, loaders);

const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
const bundled = new Set(
  inputs.flatMap((input) => /^.*node_modules\/[^/]+/.exec(input.replace('(disabled):', ''))?.[0] ?? []),
);
const licences = [...bundled].sort().map((folder) => {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name)) as string;
  return `${folder.replace(/.*\//, '')}\n\n${readFileSync(join(folder, file), 'utf8')}`;
});
writeFileSync('dist/THIRD-PARTY-LICENSES.txt', licences.join('\n\n'));
