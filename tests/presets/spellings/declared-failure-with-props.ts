// A factory that takes a props object declares a validation error, and has no path that returns it.
import { ok, type Result } from "neverthrow";
class InvalidSku extends Error {}

export class Product {
  private constructor(readonly props: { sku: string }) {}
  static create(props: { sku: string }): Result<Product, InvalidSku> { return ok(new Product(props)); } // report
}
export class Variant {
  private constructor(readonly sku: string) {}
  static create({ sku }: { sku: string }): Result<Variant, InvalidSku> { return ok(new Variant(sku)); } // report
}
export class Sku {
  private constructor(readonly sku: string) {}
  static create(sku: string): Result<Sku, InvalidSku> { return ok(new Sku(sku)); } // report
}
