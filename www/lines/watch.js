// Says which loop has been running for long. A stuck script cannot be asked, so the page is told before it stops one.

/** The clock is read once in so much work. Work is counted in simulated days, and a loop's turn is worth a few. */
const WORK_BETWEEN_LOOKS = 4096;
const WORK_OF_TURN = 16;
const PERIOD_MILLISECONDS = 250;

/**
 * Time is counted in periods, and a loop is long once it has lasted through a whole one. So the loops inside an endless
 * one are not long, because they begin again and again; and those around it are not reported, because they never turn.
 */
export class LoopWatch {
  /** The present period's number. A loop notes it when it begins. */
  period = 0;
  /** The line of the loop with a yield that turned last, or 0. */
  yieldingLine = 0;
  #periodBegan = performance.now();
  /** A loop that began before this period is long. */
  #firstRecentPeriod = 0;
  #workLeft = WORK_BETWEEN_LOOKS;
  #lastLongLine = 0;
  /** @type {Set<number>} Two long loops can take turns, and each is reported once a period. */
  #reportedLines = new Set();
  #report;

  /** @param {(line: number) => void} report */
  constructor(report) {
    this.#report = report;
  }

  /** The page has heard from the script, so no loop is long for now. */
  restart() {
    this.#beginPeriod();
    this.#firstRecentPeriod = 0;
  }

  /**
   * @param {number} line
   * @param {number} began The period in which the loop began.
   */
  turn(line, began) {
    this.work(WORK_OF_TURN);
    if (began < this.#firstRecentPeriod && line !== this.#lastLongLine) this.#noteLong(line);
  }

  /** @param {number} amount In simulated days. */
  work(amount) {
    this.#workLeft -= amount;
    if (this.#workLeft < 0) this.#lookAtClock();
  }

  #lookAtClock() {
    this.#workLeft = WORK_BETWEEN_LOOKS;
    if (performance.now() - this.#periodBegan < PERIOD_MILLISECONDS) return;
    this.#firstRecentPeriod = this.period;
    this.#beginPeriod();
  }

  #beginPeriod() {
    this.period += 1;
    this.#periodBegan = performance.now();
    this.#lastLongLine = 0;
    this.#reportedLines.clear();
  }

  /** @param {number} line */
  #noteLong(line) {
    this.#lastLongLine = line;
    if (this.#reportedLines.has(line)) return;
    this.#reportedLines.add(line);
    this.#report(line);
  }
}
