// Two parties can each take either part.
declare function follow(followerId: string, followeeId: string): Promise<void>;
declare function findRequest(senderId: string, receiverId: string): Promise<object | null>;
declare function dealDamage(attacker: { hp: number }, defender: { hp: number }): void;

export async function befriend(followerId: string, followeeId: string) {
  await follow(followerId, followeeId);
  await follow(followeeId, followerId);
}
export async function pending(senderId: string, receiverId: string) {
  const mine = await findRequest(senderId, receiverId);
  const theirs = await findRequest(receiverId, senderId);
  return mine ?? theirs;
}
export function round(attacker: { hp: number }, defender: { hp: number }) {
  dealDamage(attacker, defender);
  if (defender.hp > 0) dealDamage(defender, attacker);
}
