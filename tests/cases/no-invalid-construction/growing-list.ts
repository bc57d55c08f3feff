function isEndless(all: number[]): boolean { return isEndless([...all, ...all]); }
class Subject { constructor(n: number) { if (n < 0 || isEndless([n])) throw new Error(); } }
new Subject(1);
new Subject(-1); // report
