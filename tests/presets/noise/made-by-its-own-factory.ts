// Classes that only their own static factories make, out of named values or stored ones.
interface Room { id: string; key: string; topic: string; owner: string; token: string }

class Link {
  constructor(readonly roomId: string, readonly stateKey: string) {}
}

export class HookLink extends Link {
  constructor(roomId: string, stateKey: string, private topic: string, private owner: string, private token: string) {
    super(roomId, stateKey);
  }

  static forRoom(room: Room) {
    return new HookLink(room.id, room.key, room.topic, room.owner, room.token);
  }
}

export class Code {
  private constructor(readonly value: string) {}

  static of(value: string) {
    if (!value) throw new RangeError("blank");
    return new Code(value);
  }

  static fromPrimitives(value: string) {
    return new Code(value);
  }
}
