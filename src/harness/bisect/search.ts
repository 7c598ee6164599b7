/** `broken` is a hybrid that went wrong in a way of its own, as when one build cannot read the other's artifact. */
export type Result = 'passes' | 'fails' | 'broken';

/** Parts that are exchanged as one. */
export interface Unit {
  readonly names: readonly string[];
  /** Its source is known to have changed, so it is tried early. This never affects the answer. */
  readonly suspect: boolean;
}

/** Runs the case with the named parts from the good side, and the rest from the present one. */
export type Experiment = (good: readonly string[]) => Promise<Result>;

export interface Finding {
  /**
   * `isolated`: one part fails alone, and replacing it alone mends the case. `several`: each must be replaced.
   * `together`: none fails alone. `range`: the builds cannot be mixed within these parts.
   */
  readonly kind: 'isolated' | 'several' | 'together' | 'range';
  readonly parts: readonly string[];
}

const namesOf = (units: readonly Unit[]): string[] => units.flatMap((unit) => unit.names);

/** The cut to try next: beside a suspect if possible, and as near the middle as may be. */
function nextCut(units: readonly Unit[], low: number, high: number, skipped: ReadonlySet<number>): number | undefined {
  const cuts = units.map((_, cut) => cut).filter((cut) => cut > low && cut < high && !skipped.has(cut));
  const likely = cuts.filter((cut) => units[cut].suspect || units[cut - 1].suspect);
  const distance = (cut: number): number => Math.abs(cut - (low + high) / 2);
  return (likely.length > 0 ? likely : cuts).sort((a, b) => distance(a) - distance(b))[0];
}

/** The units whose exchange turns the verdict, among hybrids that take the first k units from the good side. */
async function turningPoint(units: readonly Unit[], mended: readonly Unit[], run: Experiment): Promise<Unit[]> {
  let [low, high] = [0, units.length];
  const skipped = new Set<number>();
  for (let cut = nextCut(units, low, high, skipped); cut !== undefined; cut = nextCut(units, low, high, skipped)) {
    const result = await run(namesOf([...mended, ...units.slice(0, cut)]));
    if (result === 'passes') high = cut;
    else if (result === 'fails') low = cut;
    else skipped.add(cut);
  }
  return units.slice(low, high);
}

/** The fewest units from the present side with which the case still fails. */
async function accomplices(units: readonly Unit[], found: readonly Unit[], run: Experiment): Promise<Unit[]> {
  const cleared: Unit[] = [];
  for (const unit of units.filter((other) => !found.includes(other))) {
    if ((await run(namesOf([...cleared, unit]))) === 'fails') cleared.push(unit);
  }
  return units.filter((unit) => !cleared.includes(unit));
}

/** Finds what is responsible, given that the case passes with every unit good and fails with none. */
export async function search(units: readonly Unit[], run: Experiment): Promise<Finding> {
  const allBut = (left: readonly Unit[]): string[] => namesOf(units.filter((unit) => !left.includes(unit)));
  const found = await turningPoint(units, [], run);
  const [alone, without] = [await run(allBut(found)), await run(namesOf(found))];
  if (without === 'passes' && alone === 'passes') {
    return { kind: 'together', parts: namesOf(await accomplices(units, found, run)) };
  }
  if (without !== 'fails') {
    const parts = namesOf(found);
    if (without === 'passes' && alone === 'fails') return { kind: parts.length === 1 ? 'isolated' : 'range', parts };
    // Some cut that these need is not sound. The hybrid that passed clears what comes after them, and no more.
    return {
      kind: 'range',
      parts: without === 'passes' ? parts : namesOf(units.slice(0, units.indexOf(found[found.length - 1]) + 1)),
    };
  }
  const mended = [...found];
  while (mended.length < units.length && (await run(namesOf(mended))) !== 'passes') {
    mended.push(
      ...(await turningPoint(
        units.filter((unit) => !mended.includes(unit)),
        mended,
        run,
      )),
    );
  }
  return { kind: 'several', parts: namesOf(units.filter((unit) => mended.includes(unit))) };
}
