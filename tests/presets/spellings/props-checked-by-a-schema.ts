// An entity whose `props` an object schema has checked.
import { z } from "zod";
const schema = z.object({ title: z.string().min(1), price: z.number().positive() });
type Props = z.infer<typeof schema>;
export class Product {
  private constructor(private props: Props) {}
  static create(props: Props) {
    return new Product(schema.parse(props));
  }
  setPrice(price: number) {
    this.props.price = price; // report
  }
  update(patch: Partial<Props>) {
    Object.assign(this.props, patch); // report
  }
  withTitle(title: string) {
    return new Product({ ...this.props, title }); // report
  }
}
