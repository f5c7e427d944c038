export interface Resources {
  cores: number;
  /** Megabytes. */
  memory: number;
  /** Seconds after which the task is stopped. No limit when absent. */
  time?: number;
}

/** What a node gets if neither it nor the workflow asks for anything. */
export const defaultResources: Resources = { cores: 1, memory: 256 };
