// What a change must satisfy, the first value need not.
export class Meeting {
  constructor(private startsAt: Date) {}
  reschedule(startsAt: Date) {
    if (startsAt < new Date()) throw new RangeError("in the past");
    this.startsAt = startsAt;
  }
}
export class User {
  constructor(private password: string) {}
  changePassword(password: string, confirm: string) {
    if (password !== confirm) throw new Error("passwords differ");
    this.password = password;
  }
}
export class ApiClient {
  constructor(private token = "") {}
  setToken(token: string) {
    if (!token) throw new TypeError("empty token");
    this.token = token;
  }
}
