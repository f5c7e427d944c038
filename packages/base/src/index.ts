export { Type, type Static, type TObject, type TProperties, type TSchema } from '@sinclair/typebox';
export { InputError, NodeFailure } from './errors.ts';
export { described, File, Folder, oneOf, withDefault, type Arguments, type Defaulted } from './schema.ts';
export { suggest } from './suggest.ts';
export { orError } from './or-error.ts';
export { unlessThrown } from './unless-thrown.ts';
export { remembered } from './remembered.ts';
export { counted } from './wording.ts';
export { shellQuote } from './shell-quote.ts';
