declare module "*.wasm" {
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}

declare module "*.css";

/** The bundled worker, which the build step supplies. */
declare module "playground:worker" {
  const source: string;
  export default source;
}
