// A function gives nothing, or an error that is a plain type and no subclass of Error.
interface ApiError { code: number; message: string }
declare function logOut(): Promise<void | ApiError>;
declare function logIn(): Promise<{ token: string } | ApiError>;
async function remove(id: string): Promise<ApiError | undefined> {
  if (!id) return { code: 400, message: "no id" };
  return undefined;
}

export async function run() {
  await logOut(); // report
  await remove("a"); // report
  await logIn(); // report
}
