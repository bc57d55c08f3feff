interface Options { secret: string }
enum Hidden { One, Two }
export enum Level { Low, High }
export const defaults: Options = { secret: "" };
export const hidden: Hidden = Hidden.One;
export const makeMap = (): Map<string, Options> => new Map();
