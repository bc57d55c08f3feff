// The calls of a long list show whether it is hard to read.
interface Row {
  title: string;
  folder: string;
  file: string;
  cover: string;
}

export class Playlist {
  constructor(readonly name: string, readonly group: string, readonly path: string, readonly image: string, readonly plays: number) {}
  static empty() {
    return new Playlist("", "", "", "", 0);
  }
}
export const fromRow = (row: Row) => new Playlist(row.title, row.folder, row.file, row.cover, 0);

export class Album {
  constructor(readonly name: string, readonly group: string, readonly path: string, readonly image: string, readonly plays: number) {} // report
}
export const unknown = (row: Row) => new Album("", "", row.file, "", 0);

export class Rule {
  constructor(readonly name: string | undefined, readonly language: string | undefined, readonly total: number | undefined, readonly part: number | undefined, readonly rest: number | undefined) {}
}
export const blank = () => new Rule(undefined, undefined, undefined, undefined, undefined);
export const ruleFor = (row: Row, total: number) => new Rule(row.title, row.folder, total, total / 2, total / 3);

interface Logger { log(text: string): void }
interface Clock { now(): number }
interface Cache { evict(key: string): void }
export class Gateway {
  constructor(readonly logger: Logger, readonly clock: Clock, readonly cache: Cache, readonly authUrl: string, readonly syncUrl: string, readonly filesUrl: string, readonly mailUrl: string, readonly payUrl: string, readonly timeout: number) {}
}
declare function get<Value>(key: string): Value;
export const gateway = new Gateway(get("logger"), get("clock"), get("cache"), get("auth"), get("sync"), get("files"), get("mail"), get("pay"), get("timeout"));

export class Exporter {
  constructor(private readonly title: string, private readonly folder: string, private readonly file: string, private readonly cover: string, private readonly clock: Clock) {}
  static forRow(row: Row, clock: Clock) {
    return new Exporter(row.title, row.folder, row.file, row.cover, clock);
  }
}

export class Track {
  constructor(readonly title: string, readonly folder: string, readonly file: string, readonly cover: string, readonly plays: number) {} // report
  static fromRow(row: Row, plays: number) {
    return new Track(row.title, row.folder, row.file, row.cover, plays);
  }
}
