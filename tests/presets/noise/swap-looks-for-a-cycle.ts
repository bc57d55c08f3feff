// The question is asked the other way round, to refuse a cycle.
declare function hasPath(from: string, to: string): boolean;
declare function addEdge(from: string, to: string): void;
declare function isDescendant(childId: string, parentId: string): boolean;

export function addDependency(from: string, to: string) {
  if (hasPath(to, from)) throw new Error("would create a cycle");
  addEdge(from, to);
}
export function moveFolder(childId: string, parentId: string) {
  if (isDescendant(parentId, childId)) throw new Error("cannot move a folder into itself");
}
