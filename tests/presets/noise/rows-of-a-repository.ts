// A repository makes value objects of the rows and documents that it has stored.
import type { Repository } from "typeorm";
export class Email {
  constructor(readonly value: string) {}
  static create(value: string) {
    if (!value.includes("@")) throw new Error("not an email");
    return new Email(value);
  }
}
class UserEntity { id!: string; email!: string }
interface UserDocument { id: string; email: string }
export class UserRepository {
  constructor(private readonly orm: Repository<UserEntity>) {}
  async findById(id: string) {
    const row = await this.orm.findOneByOrFail({ id });
    return { id: row.id, email: new Email(row.email) };
  }
  mapToDomain(row: UserEntity) {
    return { id: row.id, email: new Email(row.email) };
  }
  fromDocument(doc: UserDocument) {
    return { id: doc.id, email: new Email(doc.email) };
  }
}
