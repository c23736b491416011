declare const preset: {
  transform: Record<string, string | [string, Record<string, unknown>]>;
  resolver: string;
  setupFiles: string[];
};
export = preset;
