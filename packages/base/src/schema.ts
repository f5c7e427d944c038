import { Type, type Static, type TObject, type TSchema, type TString } from '@sinclair/typebox';

/** Gives a port a default: callers may leave it out, and `run` always receives a value. */
export function withDefault<S extends TSchema>(schema: S, value: Static<S>, description?: string): S & Defaulted {
  return { ...schema, default: value, ...(description === undefined ? {} : { description }) };
}

/** The same schema with another description, for a port whose type is shared. */
export function described<S extends TSchema>(schema: S, description: string): S {
  return { ...schema, description };
}

/** A string that must be one of `values`. */
export function oneOf<const V extends readonly string[]>(values: V): TSchema & { static: V[number] } {
  return Type.Unsafe<V[number]>({ type: 'string', enum: [...values] });
}

/** A path. It enters a cache key by the file's content. */
export const File: TString = Type.String({ title: 'file', format: 'file' });

/** The path of a folder. It enters a cache key by the names and contents of all that it holds. */
export const Folder: TString = Type.String({ title: 'folder', format: 'file' });

export interface Defaulted {
  default: unknown;
}

type DefaultedPorts<Ports extends TObject> = {
  [Port in keyof Ports['properties']]: Ports['properties'][Port] extends Defaulted ? Port : never;
}[keyof Ports['properties']] &
  keyof Static<Ports>;

/** What a caller passes for these ports. */
export type Arguments<Ports extends TObject> = Omit<Static<Ports>, DefaultedPorts<Ports>> &
  Partial<Pick<Static<Ports>, DefaultedPorts<Ports>>>;
