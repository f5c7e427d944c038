declare module '*.css';

// The package's main file is a development build ten times the size.
declare module '3dmol/build/3Dmol-min.js' {
  export * from '3dmol';
}
