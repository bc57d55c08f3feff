// A name keeps its meaning through a conversion, a lookup and a `.value`.
declare function page(limit: number, offset: number): void;
declare function report(startDate: Date, endDate: Date): void;
declare function login(username: string, password: string): void;
declare function addMember(teamId: string, userId: string): void;
declare const q: { limit: string; offset: string; startDate: string; endDate: string };
declare const config: { get(key: string): string; getOrThrow(key: string): string };
declare const username: { value: string }, password: { value: string };
declare const currentUser: { id: string }, team: { id: string };

page(Number(q.offset), Number(q.limit)); // report
page(+q.offset, +q.limit); // report
report(new Date(q.endDate), new Date(q.startDate)); // report
login(password.value, username.value); // report
login(config.get("DB_PASSWORD"), config.get("DB_USERNAME")); // report
login(config.getOrThrow("DB_PASSWORD"), config.getOrThrow("DB_USERNAME")); // report
addMember(currentUser.id, team.id); // report
