/** One result: our cost beside a peer's, both taken in the same run. */
export interface Figure {
  readonly work: string;
  readonly peer: string;
  readonly unit: "ms" | "µs" | "MB";
  readonly ours: number;
  readonly theirs: number;
  /** The largest `ours / theirs` that meets the target. */
  readonly limit: number;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[sorted.length >> 1] ?? NaN;
}

export async function milliseconds(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Takes one sample. It is given the round's number, and returns what it measured. */
export type Sampler = (round: number) => number | Promise<number>;

/** The median of each sampler. They take turns, so that a slow spell of the machine costs them all alike. */
export async function interleave<Name extends string>(
  { rounds, warmUp }: { readonly rounds: number; readonly warmUp: number },
  samplers: Readonly<Record<Name, Sampler>>,
): Promise<Record<Name, number>> {
  const runs = Object.entries<Sampler>(samplers).map(([name, sample]) => ({
    name,
    sample,
    taken: [] as number[],
  }));
  for (let round = 0; round < warmUp + rounds; round++) {
    for (const { sample, taken } of round % 2 === 0 ? runs : runs.toReversed())
      taken.push(await sample(round));
  }
  const medians = runs.map(({ name, taken }) => [name, median(taken.slice(warmUp))]);
  return Object.fromEntries(medians) as Record<Name, number>;
}
