/** What the WebAssembly module exports. */
interface Paretour {
  (options: { module_or_path: BufferSource }): Promise<unknown>;
  start_page(loader: { spawn(): Worker; lessons: string; source: string }): void;
  serve(port: unknown): void;
  solve(request: unknown): Promise<unknown>;
  hear(event: MessageEvent): void;
}

/** wasm-bindgen's glue, which the build puts in front of the loader. */
declare function glue(): Paretour;

interface Window {
  paretour: { solve(request: unknown): Promise<unknown> };
}

/** reveal.js, in the example talk. */
declare const Reveal: { initialize(options: object): void };
