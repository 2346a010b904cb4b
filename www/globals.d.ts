/** What the WebAssembly module exports. */
interface Paretour {
  (options: { module_or_path: BufferSource | WebAssembly.Module }): Promise<unknown>;
  start_page(loader: ParetourLoader, root: Element): ParetourApp;
  start_element(loader: ParetourLoader, root: Element, link: string): ParetourApp;
  course_package(page: string, lessons: string): Uint8Array;
  opening_map(width: number, height: number, isDark: boolean): string;
  translate(loader: ParetourLoader, root: Element, tag?: string): Promise<string>;
  language_menu(): string;
  choose_language(tag: string): void;
  fill_in(root: unknown, tag: string, source: string): void;
  english_file(lessons: string): string;
  lengthened(source: string): string;
  serve(port: unknown): void;
  greet(port: MessagePort, flaw?: SandboxFlaw): void;
  Workbench: { start(port: MessagePort, message: Uint8Array): Workbench | undefined };
  Verdict: Record<"No" | "Yes" | "Over" | "Mistake", number>;
}

/** What the second module exports. */
interface Unpacker {
  (options: { module_or_path: BufferSource }): Promise<unknown>;
  unpack_workbook(file: Uint8Array): Uint8Array;
}

/** See src/web/sandbox.rs. A `number` that a call returns is its verdict, unless its name says otherwise. */
interface Workbench {
  shared_buffer(): Float64Array;
  source(): string;
  instance(): string;
  archive(): string;
  note_misuse(misuse: Misuse, value: string): void;
  mistake(call?: string): string;
  drive(from: number, to: number): number | undefined;
  left(): number;
  progress(): number;
  random(): number;
  random_tour(): void;
  below(count: number): number;
  draw(scenarios: number): number;
  estimate(stops: number, scenarios: number): number;
  simulate(stops: number, seed: number, scenarios: number): number;
  offer(stops: number, effort: number, lateness: number): number;
  clear(): number;
  say(text: string): number;
  log(text: string): void;
  begin_chunk(): boolean;
  end_step(yieldingLine: number): boolean;
  report_long_loop(line: number): void;
  finish(): void;
  fail(diagnosis: Diagnosis, error: string, line?: number): void;
  fail_with_mistake(call?: string, line?: number): void;
}

type Misuse = "not-tour" | "not-places" | "not-sample" | "not-estimates" | "no-search" | "not-generator";
type Diagnosis = "plain" | "missing-star" | "unclosed-brace";
/** See src/worker/sandboxes.rs. */
type SandboxFlaw = "same-origin" | "open-network" | "forbidden-worker";

/** What a script in the Lab is given. */
interface Problem {
  readonly customers: number;
  readonly instance: object;
  readonly left: number;
  readonly progress: number;
  random(): number;
  below(count: number): number;
  randomTour(): number[];
  drive(from: number, to: number): number;
  estimate(tour: number[], count: number): [number, number];
  draw(count: number): { readonly size: number };
  simulate(tour: number[], sample: { readonly size: number }): [number, number];
  offer(tour: number[], estimates: [number, number]): boolean;
  archive(): { tour: number[]; estimates: [number, number] }[];
  clear(): void;
  say(text: string): void;
}

interface ParetourLoader {
  spawn(): Worker;
  openSandbox(onFailure: (flaw: SandboxFlaw) => void): { port: MessagePort; close(): void };
  makeEditor(container: HTMLElement, onEdit: (text: string) => void): unknown;
  lessons: string;
  ownLanguages: string;
  fetchLanguage(tag: string): Promise<ArrayBuffer>;
  isCourse: boolean;
  source: string;
  unpackWorkbook(file: Uint8Array): Promise<Uint8Array>;
  wholeApp(): Promise<string>;
}

interface ParetourApp {
  solve(request: unknown): Promise<unknown>;
  hear(event: MessageEvent): void;
  open(link: string): void;
  pose(): void;
  /** Calls that are unanswered fail with `reason`. The app cannot be used afterwards. */
  stop(reason: string): void;
}

/** wasm-bindgen's glue, which the build puts in front of the loader. */
declare function glue(): Paretour;
declare function unpackerGlue(): Unpacker;

/** www/lines as one function, which the build puts there too. */
declare function lineTools(): typeof import("./lines/index.js");
type LoopWatch = import("./lines/watch.js").LoopWatch;

/** What the build puts in front of the figure's script. */
declare const parts: { markup: string; styles: string; lessons: string; languages: Record<string, import("./languages.js").BuiltInLanguage>; wasm: string };

interface Window {
  paretour: Pick<ParetourApp, "solve"> & {
    mount(element: HTMLElement, link?: string): Promise<Pick<ParetourApp, "solve">>;
  };
}

/** reveal.js, in the example talk. */
declare const Reveal: { initialize(options: object): void };
