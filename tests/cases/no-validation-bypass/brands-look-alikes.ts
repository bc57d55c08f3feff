declare const brand: unique symbol;
type Branded<T, Name> = T & { readonly [brand]: Name };
type TeamId = Branded<string, "TeamId">;
export const merelyLooksUp = (text: string) => text as TeamId;
function teamOf(session: { team?: string }): TeamId { if (!session.team) throw new Error("signed out"); return session.team as TeamId; }
