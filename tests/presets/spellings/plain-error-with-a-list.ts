// The error of a union is a plain type with a list of `errors`.
interface User { id: string }
declare function update(): User | { errors: string[] };
declare function rename(): User | { error: string };
export function save() {
  update(); // report
  rename(); // report
}
