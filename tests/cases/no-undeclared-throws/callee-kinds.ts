// options: { "check": "all" }
class Late extends Error {}
/** @throws {Late} */
const arrow = () => { throw new Late(); };
/** @throws {Late} */
type Reader = () => string;
interface Source {
  /** @throws {Late} */
  read: () => string;
  reader: Reader;
}
const api = {
  /** @throws {Late} */
  fetch() { throw new Late(); },
};
namespace Disk {
  /** @throws {Late} */
  export function flush() { throw new Late(); }
}
class Parent {
  /** @throws {Late} */
  constructor() { throw new Late(); }
}
export class Child extends Parent { constructor() { super(); } } // report
export function ofArrow() { arrow(); } // report
export function ofProperty(source: Source) { source.read(); } // report
export function ofAliasedType(source: Source) { source.reader(); } // report
export function ofParameter(read: Reader) { read(); } // report
export function ofObjectMethod() { api.fetch(); } // report
export function ofNamespace() { Disk.flush(); } // report
export function ofDestructured({ read }: Source) { read(); } // report
