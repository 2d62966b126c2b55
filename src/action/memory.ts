import { setFlagsFromString } from 'node:v8';

/**
 * V8 would spend some 30 MB on speed that so short a run never gains: on a larger young generation,
 * and on optimising the HTTP parser's WebAssembly. An action cannot pass flags to Node.
 */
export function keepMemorySmall(): void {
  setFlagsFromString('--semi-space-growth-factor=1 --no-wasm-tier-up --no-wasm-dynamic-tiering');
}
