// What runs in a sandbox: it checks that it is isolated, then hands a script its `problem`. Behind that is src/web/sandbox.rs.

/**
 * A sandbox's whole program. It travels as text, so it may use nothing from outside itself.
 * @param {() => Paretour} makeModule
 * @param {typeof lineTools} makeLineTools
 */
export function sandboxMain(makeModule, makeLineTools) {
  const { LoopWatch, WATCH_NAME, prepare } = makeLineTools();
  const FILE = "solver.js";
  /** The shared buffer holds two costs, then a tour. */
  const TOUR = 2;
  const EVENT_METHODS = EventTarget.prototype;
  /** @type {{error: TypeError, message: string, call?: string} | undefined} What was last thrown for a mistake. */
  let latestMistake;

  /**
   * Why no script may run here, if that is so. The request for the test goes nowhere, but the policy must refuse it.
   * @param {boolean} testsNetwork
   * @returns {Promise<SandboxFlaw | undefined>}
   */
  async function findFlaw(testsNetwork) {
    if (self.origin !== "null") return "same-origin";
    const canFetch = testsNetwork && (await fetch("data:,").then(() => true, () => false));
    return canFetch ? "open-network" : undefined;
  }

  /** Takes away all but the language itself and a few harmless helpers. The policy is not enough: in Firefox, a worker's EventSource ignores it. */
  function stripGlobals() {
    const kept = new Set(`globalThis self origin constructor undefined NaN Infinity eval isFinite isNaN parseFloat parseInt
      decodeURI decodeURIComponent encodeURI encodeURIComponent Object Function Array String Number Boolean Symbol BigInt Date RegExp
      Math JSON Reflect Proxy Promise Iterator Intl Map Set WeakMap WeakSet WeakRef FinalizationRegistry ArrayBuffer DataView
      Int8Array Int16Array Int32Array Uint8Array Uint8ClampedArray Uint16Array Uint32Array Float32Array Float64Array
      BigInt64Array BigUint64Array Error AggregateError EvalError RangeError ReferenceError SyntaxError TypeError URIError
      WebAssembly console performance structuredClone TextDecoder TextEncoder atob btoa`.split(/\s+/));
    for (let holder = self; holder !== EVENT_METHODS; holder = Object.getPrototypeOf(holder)) {
      for (const name of Object.getOwnPropertyNames(holder)) {
        if (!kept.has(name)) Reflect.deleteProperty(holder, name);
      }
    }
  }

  /**
   * What to throw for the bench's latest mistake. A script that catches it reads English, and the page gets its own language.
   * @param {Workbench} bench
   * @param {string} [call] The function of `problem` that was called.
   */
  function mistakeError(bench, call) {
    const message = bench.mistake(call);
    latestMistake = { error: new TypeError(message), message, call };
    return latestMistake.error;
  }

  /**
   * The same for a mistake that is found here.
   * @param {Workbench} bench
   * @param {Misuse} misuse
   * @param {string} [call]
   * @param {unknown} [value] What the script gave.
   */
  function misuseError(bench, misuse, call, value) {
    bench.note_misuse(misuse, asLine(value));
    return mistakeError(bench, call);
  }

  /**
   * @param {Workbench} bench
   * @param {Paretour["Verdict"]} Verdict
   * @param {LoopWatch} loops
   * @returns {Problem}
   */
  function makeProblem(bench, Verdict, loops) {
    let view = bench.shared_buffer();
    const sharedBuffer = () => (view.length ? view : (view = bench.shared_buffer()));
    const customers = view.length - TOUR - 1;
    const instance = JSON.parse(bench.instance(), (_, value) => Object.freeze(value));
    /** @type {WeakMap<object, [seed: number, size: number]>} */
    const samples = new WeakMap();
    /** @param {unknown} value */
    const number = (value) => (typeof value === "number" ? value : NaN);
    /** @type {(value: any) => boolean} */
    const isList = (value) => Array.isArray(value) || ArrayBuffer.isView(value);

    /** @type {(call: string, verdict: number) => boolean} */
    const settle = (call, verdict) => {
      if (verdict === Verdict.Mistake) throw mistakeError(bench, call);
      // Not for translation: the run has ended, so only the script can see it.
      if (verdict === Verdict.Over) throw new Error("The budget is spent.");
      return verdict === Verdict.Yes;
    };
    /** Puts a tour in the shared buffer, and returns its length there. @type {(call: string, tour: number[]) => number} */
    const put = (call, tour) => {
      if (!isList(tour)) throw misuseError(bench, "not-tour", call, tour);
      const length = Math.min(tour.length, customers + 1);
      const places = sharedBuffer();
      for (let index = 0; index < length; index++) places[TOUR + index] = number(tour[index]);
      return length;
    };
    /** @type {(call: string, verdict: number) => [number, number]} */
    const answer = (call, verdict) => {
      settle(call, verdict);
      const places = sharedBuffer();
      return [places[0], places[1]];
    };

    /** @type {Problem} */
    const problem = {
      customers,
      instance,
      get left() { return bench.left(); },
      get progress() { return bench.progress(); },
      random: () => bench.random(),
      below: (count) => answer("below", bench.below(number(count)))[0],
      randomTour() {
        bench.random_tour();
        const places = sharedBuffer();
        const tour = [];
        for (let index = 0; index < customers; index++) tour.push(places[TOUR + index] | 0);
        return tour;
      },
      drive(from, to) {
        const time = Number.isInteger(from) && Number.isInteger(to) ? bench.drive(from, to) : undefined;
        if (time === undefined) throw misuseError(bench, "not-places", "drive");
        return time;
      },
      estimate(tour, count) {
        const costs = answer("estimate", bench.estimate(put("estimate", tour), number(count)));
        loops.work(count);
        return costs;
      },
      draw(count) {
        const sample = Object.freeze({ size: count });
        samples.set(sample, [answer("draw", bench.draw(number(count)))[0], count]);
        return sample;
      },
      simulate(tour, sample) {
        const drawn = samples.get(sample);
        if (!drawn) throw misuseError(bench, "not-sample", "simulate", sample);
        loops.work(drawn[1]);
        return answer("simulate", bench.simulate(put("simulate", tour), drawn[0], drawn[1]));
      },
      offer(tour, estimates) {
        const length = put("offer", tour);
        if (!isList(estimates) || estimates.length !== 2) throw misuseError(bench, "not-estimates", "offer", estimates);
        return settle("offer", bench.offer(length, number(estimates[0]), number(estimates[1])));
      },
      archive: () => JSON.parse(bench.archive()),
      clear() { settle("clear", bench.clear()); },
      say(text) { settle("say", bench.say(asLine(text))); },
    };
    return Object.freeze(problem);
  }

  /** @param {unknown} value */
  function describe(value) {
    try {
      return typeof value === "object" && !(value instanceof Error) ? JSON.stringify(value) : String(value);
    } catch {
      return "{…}";
    }
  }

  /** The module cuts it shorter still. @param {unknown[]} values */
  const asLine = (...values) => values.map(describe).join(" ").slice(0, 1000);

  /**
   * Each browser has its own words for a yield outside a generator, and none of them names the star.
   * @param {string} source
   * @param {number} line
   * @returns {Diagnosis}
   */
  function diagnose(source, line) {
    const isAtYield = /\byield\b/.test(source.split("\n")[line - 1] ?? "");
    const lacksStar = /\bfunction\s+search\b/.test(source);
    return isAtYield && lacksStar ? "missing-star" : "plain";
  }

  /**
   * Returns the script's generator. It catches nothing: only an error that goes uncaught comes with a syntax error's line.
   * @param {Workbench} bench
   * @param {Problem} problem
   * @param {LoopWatch} loops
   * @returns {Iterator<unknown>}
   */
  function startScript(bench, problem, loops) {
    const source = bench.source();
    const { code, syntaxFlaw } = prepare(source);
    let isEvaluated = false;
    const lines = source.split("\n").length;
    addEventListener("error", (event) => {
      event.preventDefault();
      const { error } = event;
      const inStack = String(error?.stack).match(/solver\.js:(\d+)/)?.[1];
      const isOwnPlace = event.filename.endsWith(FILE) || error instanceof SyntaxError;
      const line = Number(inStack ?? (isOwnPlace ? event.lineno : 0));
      // Where a script breaks off, a browser names no line, or one after the last.
      const isPlaced = line > 0 && line <= lines;
      if (syntaxFlaw && !isEvaluated && !isPlaced) return bench.fail(syntaxFlaw.diagnosis, `SyntaxError: ${syntaxFlaw.message}`, syntaxFlaw.line);
      const shownLine = line > 0 ? Math.min(line, lines) : undefined;
      // A script may have put its own words into an error that it caught.
      if (latestMistake && error === latestMistake.error && error.message === latestMistake.message) {
        return bench.fail_with_mistake(latestMistake.call, shownLine);
      }
      bench.fail(diagnose(source, line), asLine(error ?? event.message), shownLine);
    });
    stripGlobals();
    Object.defineProperty(globalThis, WATCH_NAME, { value: loops });
    Math.random = problem.random;
    for (const level of /** @type {const} */ (["log", "info", "warn", "error", "debug", "table"])) {
      console[level] = (/** @type {unknown[]} */ ...values) => bench.log(asLine(...values));
    }
    const search = (0, eval)(`${code}\n;typeof search === "function" && search\n//# sourceURL=${FILE}`);
    isEvaluated = true;
    if (!search) throw misuseError(bench, "no-search");
    const steps = search(problem);
    if (!steps?.[Symbol.iterator] || !steps.next) throw misuseError(bench, "not-generator");
    return steps;
  }

  /**
   * @param {Paretour} module
   * @param {MessagePort} port
   */
  function serve(module, port) {
    /** @type {Workbench | undefined} */
    let bench;
    /** @type {Iterator<unknown> | undefined} */
    let steps;
    const loops = new LoopWatch((line) => bench?.report_long_loop(line));
    port.onmessage = ({ data }) => {
      loops.restart();
      if (!bench) {
        bench = module.Workbench.start(port, data);
        if (bench) steps = startScript(bench, makeProblem(bench, module.Verdict, loops), loops);
      } else if (steps && bench.begin_chunk()) {
        do {
          if (steps.next().done) bench.finish();
        } while (bench.end_step(loops.yieldingLine));
      }
    };
  }

  /** @param {MessageEvent<{compiled: WebAssembly.Module, testsNetwork: boolean}>} event */
  async function start({ data, ports: [port] }) {
    const module = makeModule();
    await module({ module_or_path: data.compiled });
    const flaw = await findFlaw(data.testsNetwork);
    if (!flaw) {
      serve(module, port);
      postMessage("passed");
    }
    module.greet(port, flaw);
  }

  // Only an uncaught error reaches the frame.
  addEventListener("message", (event) => start(event).catch((error) => setTimeout(() => { throw error; })), { once: true });
}
