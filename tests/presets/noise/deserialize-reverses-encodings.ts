// To deserialize is to go the other way.
declare function convert(text: string, fromEncoding: string, toEncoding: string): string;
const fromEncoding = "utf8";
const toEncoding = "base64";

export const serialize = (text: string) => convert(text, fromEncoding, toEncoding);
export const deserialize = (text: string) => convert(text, toEncoding, fromEncoding);
