// `Left` and `Right` keep their sides in one member, and a cast takes it for the value.
class Left<L, R> {
  constructor(readonly value: L) {}
  isLeft(): this is Left<L, R> { return true; }
  isRight(): this is Right<L, R> { return false; }
}
class Right<L, R> {
  constructor(readonly value: R) {}
  isLeft(): this is Left<L, R> { return false; }
  isRight(): this is Right<L, R> { return true; }
}
type Either<L, R> = Left<L, R> | Right<L, R>;
class InvalidUser extends Error {}
interface User { id: string }
declare function createUser(email: string): Either<InvalidUser, User>;
export function register(dto: { email: string }) {
  const userOrError = createUser(dto.email); // report +1
  const user = userOrError.value as User;
  return user.id;
}
