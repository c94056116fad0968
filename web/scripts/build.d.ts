// What the site's builder puts around the scripts. It joins each bundle's files inside one function, so they share
// their top-level names with each other and with nothing else.

/** Where the program is, from the site's folder: gzipped, and as a script that holds the same in base 64. */
declare const PROGRAM: { path: string; script: string; bytes: number };

/** What the service worker keeps. Each digest is the SHA-256, in hex, of a file once inflated. */
declare const RELEASE: {
  version: string;
  program: { path: string; digest: string };
  /** The pack is the listed files, end to end and gzipped. */
  pack: { path: string; digest: string; files: { path: string; type: string; bytes: number }[] };
  /** The digests, by path, of the files that are kept only once a page has asked for them. */
  later: Record<string, string>;
};

/** Runs the Go toolchain's wasm_exec.js with scope as its global object. */
declare function installGo(scope: object, decoder: typeof TextDecoder): void;
