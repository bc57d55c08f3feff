// Calls that ask for the opposite direction on purpose.
declare function hasPath(source: string, target: string): boolean;
declare function copy(src: string, dest: string): void;

export const wouldCreateCycle = (source: string, target: string) => hasPath(target, source);
export const restoreBackup = (src: string, dest: string) => copy(dest, src);
export const faulty = (src: string, dest: string) => copy(dest, src); // report
