// All of the package that needs a file system.
export { listFolder } from './folders.ts';
export { isFileName, readCompounds, readIons } from './read.ts';
