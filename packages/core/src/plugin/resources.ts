export interface Resources {
  cores: number;
  /** Megabytes. */
  memory: number;
  /** Seconds after which the task is stopped. No limit when absent. */
  time?: number;
}
