// Before or after one party acts on the other, the code asks whether the other has done so too.
declare const requests: {
  findPending(senderId: string, receiverId: string): Promise<object | null>;
  create(senderId: string, receiverId: string): Promise<void>;
};
declare const likes: Record<"add" | "has" | "notify", (userId: string, targetUserId: string) => Promise<boolean>>;

export async function befriend(senderId: string, receiverId: string) {
  const pending = await requests.findPending(receiverId, senderId);
  return pending ?? requests.create(senderId, receiverId);
}

export async function swipe(userId: string, targetUserId: string) {
  await likes.add(userId, targetUserId);
  await likes.notify(targetUserId, userId); // report
  return likes.has(targetUserId, userId);
}

export async function isLiked(userId: string, targetUserId: string) {
  const byThem = await likes.has(targetUserId, userId);
  return byThem;
}

export function hasAsked(senderId: string, receiverId: string) {
  return requests.findPending(receiverId, senderId); // report
}
