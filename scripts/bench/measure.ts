import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';

export interface Sample {
  milliseconds: number;
  /** NaN where it is not measured. */
  megabytes: number;
}

export type Contender = () => Sample | Promise<Sample>;

/** Runs the contenders in turns, so that a busy moment of the machine hits them alike, and gives their medians. */
export async function interleave<Name extends string>(
  rounds: number,
  contenders: Record<Name, Contender>,
): Promise<Record<Name, Sample>> {
  const entries = Object.entries<Contender>(contenders).map(([name, run]) => ({ name, run, samples: [] as Sample[] }));
  for (let round = 0; round < rounds; round++) {
    for (const { run, samples } of entries) samples.push(await run());
  }
  const medians = entries.map(({ name, samples }) => [
    name,
    {
      milliseconds: median(samples.map((sample) => sample.milliseconds)),
      megabytes: median(samples.map((sample) => sample.megabytes)),
    },
  ]);
  return Object.fromEntries(medians);
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

/** A whole process, with its output discarded. Its peak memory is what Linux reports as VmHWM. */
export function command(program: string, args: string[], { cwd = '.', status = 0 } = {}): Contender {
  // Node reads extra certificates at every start, which would flatter each ratio to an empty process.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, NODE_OPTIONS: undefined };
  return async () => {
    const started = performance.now();
    const child = spawn(program, args, { cwd, env, stdio: 'ignore' });
    let megabytes = Number.NaN;
    const watch = setInterval(() => {
      megabytes = peakOf(child.pid) ?? megabytes;
    }, 25);
    const [code] = await once(child, 'exit').finally(() => clearInterval(watch));
    if (code !== status) {
      throw new Error(`${program} ${args.slice(0, 3).join(' ')} exited with ${code}; expected ${status}`);
    }
    return { milliseconds: performance.now() - started, megabytes };
  };
}

export function node(...args: string[]): Contender {
  return command(process.execPath, args);
}

function peakOf(pid: number | undefined): number | undefined {
  try {
    const kibibytes = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1];
    return kibibytes ? (Number(kibibytes) * 1024) / 1e6 : undefined;
  } catch {
    return undefined;
  }
}

export function describe({ milliseconds, megabytes }: Sample): string {
  return `${(milliseconds / 1000).toFixed(2)} s, ${Number.isNaN(megabytes) ? 'memory not measured' : `${megabytes.toFixed(0)} MB`}`;
}

export function row(name: string, figure: string, ratio?: number): void {
  console.log(`  ${name.padEnd(60)}${figure.padStart(18)}${ratio === undefined ? '' : ratio.toFixed(2).padStart(9)}`);
}
