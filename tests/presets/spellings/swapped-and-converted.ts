// A value keeps its name through a conversion or a fallback.
declare function resize(width: number, height: number): void;
declare function greet(firstName: string, lastName: string): void;
declare function rename(oldName: string, newName: string): void;
declare function forward(source: string, target: string): void;

export function fit(query: { width: string; height: string }) {
  resize(Number(query.height), Number(query.width)); // report
  resize(Number(query.width), Number(query.height));
}

export function welcome(user: { firstName?: string; lastName?: string }) {
  greet(user.lastName ?? "", user.firstName ?? ""); // report
}

export function down(oldName: string, newName: string) {
  rename(newName, oldName);
}

export function proxy(source: string, target: string) {
  // Runs behind the reverse proxy.
  forward(target, source); // report
}

export function answer(source: string, target: string) {
  // The reverse direction.
  forward(target, source);
}
