export const HIGHEST = 65535;
