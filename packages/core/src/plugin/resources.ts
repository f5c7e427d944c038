export interface Resources {
  cores: number;
  /** Megabytes. */
  memory: number;
  /** Seconds after which the task is stopped. No limit when absent. */
  time?: number;
}

/** What a node gets if neither it nor the workflow asks for anything. */
export const defaultResources: Resources = { cores: 1, memory: 256 };

/** The workflow's wishes for a node hold over the node's own. */
export function resourcesAskedFor(use: {
  definition: { resources?: Partial<Resources> };
  resources: Partial<Resources>;
}): Resources {
  return { ...defaultResources, ...use.definition.resources, ...use.resources };
}
