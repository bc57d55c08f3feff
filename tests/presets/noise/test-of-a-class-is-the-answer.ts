// The last error is not branched on: the test for it is what the function returns.
class NotFound extends Error { readonly kind = "not-found"; }
class Timeout extends Error { readonly kind = "timeout"; }
declare function find(id: string): { email: string } | NotFound | Timeout;
export function isAvailable(id: string) {
  const user = find(id);
  if (user instanceof Timeout) throw user;
  return user instanceof NotFound;
}
