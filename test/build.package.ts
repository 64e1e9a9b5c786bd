import { appendFileSync, existsSync, readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { remove } from '../src/cli/remove.js';
import { TUNIC, useClone } from './support/clone.js';
import { preloading } from './support/command.js';
import { folderWith } from './support/files.js';
import { canMount } from './support/small-disk.js';

const { clone, shell, start, addLuck, leftovers, codegen, makeFresh } = useClone();
const inClone = (path) => join(clone, path);
const mishap = (MISHAP) => ({ MISHAP, NODE_OPTIONS: preloading('test/support/mishap.cjs') });

/** Which schema each folder is of. */
function state() {
  const ageOf = (folder, hasLuck) => {
    if (!existsSync(inClone(folder))) return 'absent';
    return hasLuck() ? 'new' : 'old';
  };
  const decodesLuck = () => {
    const { status, stdout } = shell(
      'echo "<itemTooltip><id>7</id><luck>3</luck></itemTooltip>" | node dist/cli.js parse --full -',
    );
    expect(status).toBe(0);
    return stdout.includes('"luck":3');
  };
  return {
    generated: ageOf('generated', () => readFileSync(inClone('generated/types.ts'), 'utf8').includes('luck?:')),
    dist: ageOf('dist', decodesLuck),
  };
}

const OLD = { generated: 'old', dist: 'old' };
const NEW = { generated: 'new', dist: 'new' };

function expectNextRunToMend() {
  expect(codegen().status).toBe(0);
  expect(state()).toEqual(NEW);
  expect(leftovers()).toEqual([]);
}

describe('a first run', () => {
  beforeEach(makeFresh);

  test.each(['npm start', 'npm test', 'npm run -s codegen'])('of %s shows why the install failed', (command) => {
    const { status, stderr } = shell(command, { npm_config_offline: 'true', npm_config_cache: folderWith() });
    expect(status).toBe(1);
    expect(stderr).toMatch(/ENOTCACHED.*npm ci failed/s);
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  test('works twice at once, and with allow-scripts in the settings', async () => {
    appendFileSync(inClone('.npmrc'), 'allow-scripts=esbuild\n');
    const runs = await Promise.all([start('npm start').ended, start('npm start').ended]);
    for (const run of runs) expect(run).toMatchObject({ status: 0, stdout: TUNIC });
    expect(runs.filter(({ stderr }) => stderr.includes('Installing'))).toHaveLength(1);
  });

  test("installs anew over another platform's node_modules", () => {
    shell('npm ci --os=sunos --cpu=x64');
    remove(inClone('dist'));
    expect(readdirSync(inClone('node_modules/@esbuild'))).toEqual(['sunos-x64']);
    expect(shell('npm start')).toMatchObject({ status: 0, stdout: TUNIC });
    expect(shell('npm start').stderr).not.toContain('Installing');
  });
});

describe('npm start', () => {
  beforeEach(() => void codegen());

  function buildsAfter(change) {
    const builtAt = () => statSync(inClone('dist/index.js')).mtimeMs;
    const before = builtAt();
    change();
    expect(shell('npm start')).toMatchObject({ status: 0, stdout: TUNIC });
    return builtAt() !== before;
  }

  test.each([
    ['README.md', false],
    ['test/corpus.test.ts', false],
    ['scripts/bench/main.ts', false],
    ['schema/item-info.xsd', true],
    ['src/armory/to-item.ts', true],
    ['scripts/build/bundle.ts', true],
    ['package.json', true],
    ['generated/table.ts', true],
    ['dist/cli.js', true],
  ])('after a change of %s builds: %s', (file, builds) => {
    expect(buildsAfter(() => appendFileSync(inClone(file), '\n'))).toBe(builds);
  });

  test('builds after one letter has changed in an XSD that is saved as Latin-1', () => {
    const xsd = readFileSync(inClone('schema/armory.xsd'), 'utf8').replace('UTF-8', 'ISO-8859-1');
    function declare(name) {
      const edited = xsd.replace('<xs:all>', `$&<xs:element name="${name}" type="xs:int" minOccurs="0"/>`);
      writeFileSync(inClone('schema/armory.xsd'), edited, 'latin1');
    }
    expect(buildsAfter(() => declare('é'))).toBe(true);
    expect(codegen().stdout).toContain('up to date');

    declare('è');
    expect(shell('node dist/cli.js parse fixtures/40503.xml').stderr).toContain('The XSD has changed since the build');
    expect(codegen().stdout).toContain('built dist/');
    expect(readFileSync(inClone('generated/types.ts'), 'utf8')).toContain('"è"?: number');
  });
});

describe('after an edit of the XSD', () => {
  beforeEach(() => {
    codegen();
    addLuck();
  });

  test('npm test says to run codegen, and changes nothing', () => {
    expect(shell('npm test')).toMatchObject({ status: 1, stderr: expect.stringContaining('run npm run codegen') });
    expect(state()).toEqual(OLD);
    expectNextRunToMend();
  });

  test('several runs at once all succeed, and one of them builds', async () => {
    const runs = await Promise.all([1, 2, 3].map(() => start('npm start').ended));
    for (const run of runs) expect(run).toMatchObject({ status: 0, stdout: TUNIC });
    expect(runs.filter(({ stderr }) => stderr.includes('built dist/'))).toHaveLength(1);
    expect(state()).toEqual(NEW);
    expect(leftovers()).toEqual([]);
  });

  test.each([
    ['SIGINT', /^Nothing was built: .*\nThe build was interrupted\.\n$/, 0],
    ['SIGKILL', /^$/, 2],
  ])('%s in the middle of the build changes nothing', async (signal, message, left) => {
    const run = start('npm run -s codegen');
    const isBundling = () => leftovers().some((name) => existsSync(inClone(`${name}/dist`)));
    await vi.waitUntil(isBundling, { timeout: 60_000, interval: 5 });
    run.kill(signal);
    expect(await run.ended).toMatchObject({ stdout: '', stderr: expect.stringMatching(message) });
    expect(state()).toEqual(OLD);
    expect(leftovers()).toHaveLength(left);
    expectNextRunToMend();
  });

  test.each([
    [1, OLD],
    [2, { generated: 'old', dist: 'absent' }],
    [3, { generated: 'absent', dist: 'absent' }],
    [4, { generated: 'new', dist: 'absent' }],
  ])('a kill at rename %i leaves no two schemas side by side', (nth, left) => {
    codegen(mishap(`renameSync ${nth} SIGKILL`));
    expect(state()).toEqual(left);
    expectNextRunToMend();
  });

  test('Ctrl-C between the renames lets them finish', () => {
    codegen(mishap('renameSync 3 SIGINT'));
    expect(state()).toEqual(NEW);
    expect(leftovers()).toEqual([]);
  });

  test.each([1, 2, 3, 4])('outside Windows, a refusal of rename %i is final, undone and named', (nth) => {
    const stderr = expect.stringMatching(
      /^Nothing was built: generated\/ and dist\/ .*\n\w+\/ is open in another program/,
    );
    expect(codegen(mishap(`renameSync ${nth} EBUSY`))).toMatchObject({ status: 1, stdout: '', stderr });
    expect(state()).toEqual(OLD);
  });

  test('folders that cannot be renamed, as in a container, are copied', () => {
    expect(codegen(mishap('renameSync * EXDEV'))).toMatchObject({ status: 0, stderr: '' });
    expect(state()).toEqual(NEW);
    expect(codegen().stdout).toContain('up to date');
  });

  test('an old folder that cannot be removed is named, and harms nothing', () => {
    const stderr = expect.stringMatching(/^\.build-draft-\w+ is no longer needed, but could not be removed/);
    expect(codegen(mishap('rmdirSync * EACCES'))).toMatchObject({ status: 0, stderr });
    expect(state()).toEqual(NEW);
    expectNextRunToMend();
  });

  test('an old claim blocks nothing, though its id is now that of a running process', () => {
    const claim = inClone(`.build-turn-${process.pid}`);
    writeFileSync(claim, '');
    utimesSync(claim, 0, 0);
    expectNextRunToMend();
  });

  test.skipIf(process.platform !== 'linux')('it builds under a stand-in for Windows and its virus scanner', () => {
    expect(codegen({ NODE_OPTIONS: preloading('test/support/like-windows.cjs'), SCANNED_FOR: '2' }).status).toBe(0);
    expect(state()).toEqual(NEW);
    expect(leftovers()).toEqual([]);
  });

  // The room is gone while the sources are copied, the types are written, and the code is bundled.
  test.skipIf(!canMount).each([0, 1600, 2600])('with %i kB free, the disk is named, and nothing changes', (room) => {
    const script = `mount -t tmpfs none "$DISK"
      cp -r dist generated schema scripts src *.json "$DISK"; ln -s "$PWD/node_modules" "$DISK"; cd "$DISK"
      mount -o remount,size=$(($(du -sk . | cut -f1) + ${room}))k "$DISK"
      npm run -s codegen; echo "exit $?"; diff -r dist "$OLDPWD/dist"; diff -r generated "$OLDPWD/generated"; ls -d .build*`;
    const { stdout, stderr } = shell('unshare --mount sh -c "$SCRIPT"', { SCRIPT: script, DISK: folderWith() });
    expect(stdout).toBe('exit 1\n');
    expect(stderr).toMatch(/^Nothing was built: .* unchanged\.$/m);
    expect(stderr).toMatch(/no space left on device|the disk is full/);
    expect(stderr).not.toMatch(/^\s+at /m);
  });
});
