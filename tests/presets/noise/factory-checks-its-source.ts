// `fromEnv()` and `fromFile()` check their source, and not the class.
export class Client {
  constructor(readonly apiKey: string) {}
  static fromEnv(env: Record<string, string | undefined>) {
    if (!env.API_KEY) throw new Error("API_KEY is not set");
    return new Client(env.API_KEY);
  }
}
export const forTenant = (tenant: { key: string }) => new Client(tenant.key);
export class Config {
  constructor(readonly path: string, readonly values: Record<string, string>) {}
  static fromFile(path: string, read: (path: string) => string) {
    if (!path.endsWith(".json")) throw new Error("only JSON files can be read");
    return new Config(path, JSON.parse(read(path)));
  }
}
export const fromFlags = (cwd: string, flags: Record<string, string>) => new Config(cwd, flags);
