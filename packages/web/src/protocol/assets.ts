/** What the application's HTML carries besides its script, each in an element of that id, gzipped and in base64. */
export type Asset = 'worker' | 'rdkit' | 'rdkit-wasm' | 'indigo' | 'blank-report';

/** The JSON in the element `installation`. */
export interface Installation {
  version: string;
  /** Whether `ccsflow serve` is behind the page. */
  hasServer: boolean;
  /** Random, and part of the key with which a file encrypts what it keeps in the browser. */
  secret: string;
}
