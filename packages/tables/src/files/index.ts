// All of the package that needs a file system.
export { readSource, readTable } from './read.ts';
export { cannotWrite, checkWritable, keepEarlierResults, writeAtomically, writeTable } from './write.ts';
