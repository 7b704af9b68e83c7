// Runs a Rust program built for WebAssembly: run-wasm.mjs MODULE [ARGUMENT...]
// One for WASI sees the checkout. Any other is given nothing: no clock, environment or output.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { WASI } from "node:wasi";

const args = process.argv.slice(2);
const module = await WebAssembly.compile(readFileSync(args[0]));
if (WebAssembly.Module.exports(module).some(({ name }) => name === "_start")) {
  const checkout = resolve(fileURLToPath(import.meta.url), "../../..");
  const preopens = { [checkout]: checkout };
  const wasi = new WASI({ version: "preview1", args, env: process.env, preopens, returnOnExit: true });
  process.exitCode = wasi.start(await WebAssembly.instantiate(module, wasi.getImportObject()));
} else {
  process.exitCode = (await WebAssembly.instantiate(module, {})).exports.main(0, 0);
}
