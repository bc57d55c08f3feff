// The names stand behind a conversion, a lookup or a signal.
declare function link(userId: string, orderId: string): void;
export const indexed = (query: Record<string, string>) => link(query["orderId"], query["userId"]); // report
export const got = (query: URLSearchParams) => link(query.get("orderId")!, query.get("userId")!); // report
export const converted = (userId: number, orderId: number) => link(String(orderId), String(userId)); // report
export const templated = (userId: number, orderId: number) => link(`${orderId}`, `${userId}`); // report
export const trimmed = (userId: string, orderId: string) => link(orderId.trim(), userId.trim()); // report
export const signals = (userId: () => string, orderId: () => string) => link(orderId(), userId()); // report
