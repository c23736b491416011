declare const preset: {
  transform: Record<string, [string, Record<string, unknown>]>;
  setupFiles: string[];
};
export = preset;
