// A static `inject` tells a container what to pass.
interface Disk { exists(path: string): boolean }
export class ToolFinder {
  static inject = ["disk"] as const;
  constructor(readonly disk: Disk, readonly folder = process.cwd(), readonly system = process.platform, readonly home = process.env.HOME, readonly cpu = process.arch) {}
}
