import { Slug } from "./_domain.js";

export const destructuredCopy = ({ value }: Slug) => new Slug(value);
export const literalType = (text: "a" | "b") => new Slug(text);
