// What scripts/lib/bundle-page.mjs supplies.

declare module "built:worker" {
  const script: string;
  export default script;
}

declare module "*.csv" {
  const gzipped: Uint8Array;
  export default gzipped;
}

declare module "*.svg" {
  const dataUrl: string;
  export default dataUrl;
}
