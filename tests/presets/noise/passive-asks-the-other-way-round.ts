// A helper's name says that it asks its callee's question the other way round.
declare function isBlocked(userId: string, targetId: string): boolean;
export const isBlockedBy = (userId: string, targetId: string) => isBlocked(targetId, userId);
export const hasBlocked = (userId: string, targetId: string) => isBlocked(targetId, userId); // report
