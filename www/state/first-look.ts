/** A model whose full run is quicker than this needs no first look. */
const SLOW_MS = 70;
/** What a first look is fitted to take. */
const FITTED_MS = 30;
/** Simulating for less than this would lose precision and save no time that shows. */
const LEAST_SIMULATED_MS = 10;
/** A first look that takes more than this share of the full run's time is no gain. */
const MOST_OF_FULL = 0.6;
/** One hiccup of a busy machine does not end a model's first looks: this much time lost in a row does. */
const MOST_LOST_MS = 150;
/** A model this slow that simulates nothing spends its time on a long table, which a first look would only read twice. */
const LONGEST_UNSIMULATED_MS = 700;

/** Learns from one model's times whether a first look pays, and how many of the years it can afford. */
export class FirstLookPlan {
  private fullMs = 0;
  private fitted: number | undefined;
  private lostMs = 0;
  private isSimulated = true;
  /** The full run's time when first looks were given up. A model that has since grown much slower is tried again. */
  private givenUpAtMs = 0;

  /** The share of the simulated years to ask for, or nothing if the full run should come at once. */
  share(): number | undefined {
    if (this.fullMs <= Math.max(SLOW_MS, 2 * this.givenUpAtMs)) return undefined;
    if (!this.isSimulated && this.fullMs > LONGEST_UNSIMULATED_MS) return undefined;
    return Math.min(1, Math.max(this.fitted ?? FITTED_MS / this.fullMs, LEAST_SIMULATED_MS / this.fullMs));
  }

  noteFirstLook(share: number, ms: number): void {
    this.fitted = share * Math.min(2, FITTED_MS / ms);
  }

  /** `firstLookMs` is the time of the same model's first look, if it had one. */
  noteFull(ms: number, isSimulated: boolean, firstLookMs?: number): void {
    [this.fullMs, this.isSimulated] = [ms, isSimulated];
    if (firstLookMs === undefined) return;
    this.lostMs = firstLookMs > MOST_OF_FULL * ms ? this.lostMs + firstLookMs : 0;
    this.givenUpAtMs = this.lostMs > MOST_LOST_MS ? Math.max(ms, firstLookMs) : 0;
  }

  /** A full run that was cut short would have taken at least this long. */
  noteUnfinished(ms: number): void {
    this.fullMs = Math.max(this.fullMs, ms);
  }
}
