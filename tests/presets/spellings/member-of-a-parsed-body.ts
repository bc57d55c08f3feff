// A route casts a member of its JSON body to a brand.
type Email = string & { __brand: "Email" };
export function parseEmail(text: string): Email {
  if (!text.includes("@")) throw new Error("not an email");
  return text as Email;
}
declare function invite(email: Email): Promise<void>;
export async function POST(req: Request) {
  const body = await req.json();
  await invite(body.email as Email); // report
}
export async function PUT(req: Request) {
  const { email } = (await req.json()) as { email: string };
  await invite(email as Email); // report
}
export async function PATCH(req: Request) {
  const { email } = await req.json();
  await invite(email as Email); // report
}
