// A reply that has been checked stays checked, through a wrapper's job or a function that hands it on.
interface Envelope { success: boolean; data?: unknown; error?: { code: number } }
declare function send(): Promise<Envelope>;
declare function withSession<Value>(job: (token: string) => Promise<Value>): Promise<Value>;

async function request(): Promise<Envelope> {
  return await withSession(async () => {
    const reply = await send();
    if (!reply.success) throw new Error(`refused with ${reply.error?.code}`);
    return reply;
  });
}

async function requestIfThere() {
  try {
    return await request();
  } catch {
    return null;
  }
}

const unchecked = (): Promise<Envelope> => withSession(() => send());
const eitherWay = (isStrict: boolean): Promise<Envelope> => (isStrict ? request() : send());
const again = (tries: number): Promise<Envelope> => (tries > 0 ? again(tries - 1) : send());

export async function run() {
  await request();
  await requestIfThere();
  await unchecked(); // report
  await eitherWay(false); // report
  await again(2); // report
}
