export type Result<T, E> = { ok: true; value: T } | { ok: false; error: E };

export class CardDeclined extends Error {
  override readonly name = "CardDeclined";
}

export class Timeout extends Error {
  override readonly name = "Timeout";
}

export interface Gateway {
  charge(card: string, cents: number): Promise<Result<string, CardDeclined | Timeout>>;
}
