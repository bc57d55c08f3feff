// A cast that only keeps `null` as it is checks nothing, so no other cast can skip it.
type Link = string & { readonly brand: "Link" };
type Name = string & { readonly brand: "Name" };

export const toLinkOrNull = (value: string | null): Link | null => (value ? (value as Link) : null);
export const linkOf = (request: { url: string }) => request.url as Link;

export const toName = (value: string): Name | null => (value.length > 0 ? (value as Name) : null);
export const nameOf = (request: { name: string }) => request.name as Name; // report
