// All of the package that needs a file system.
export { listFolder } from './folders.ts';
export { isFileName, readCompounds, readIons, streamIons } from './read.ts';
