// The test is about who makes the change, and the constructor is not told.
export class Member {
  constructor(private role: string) {}
  setRole(role: string, actor: { isAdmin: boolean }) {
    if (role === "admin" && !actor.isAdmin) throw new Error("forbidden");
    this.role = role;
  }
}
