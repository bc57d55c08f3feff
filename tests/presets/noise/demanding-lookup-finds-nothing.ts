// A lookup that throws when it finds nothing is answered with a 404.
import { NotFoundException } from "@nestjs/common";
import type { Repository } from "typeorm";
export async function findOne(users: Repository<{ id: number }>, id: number) {
  try {
    return await users.findOneByOrFail({ id });
  } catch {
    throw new NotFoundException(`User ${id} not found`);
  }
}
export async function rename(users: Repository<{ id: number }>, id: number) {
  try {
    return await users.save(await users.findOneByOrFail({ id }));
  } catch {
    throw new NotFoundException(`User ${id} not found`); // report
  }
}
