// Replies that hold their failure, behind a wrapper, in a list, or in optional members.
import { validate } from "class-validator";

const check = (form: object) => validate(form);
const hide = (form: object): Promise<unknown> => validate(form);
const like = () => fetch("/like", { method: "POST" });
const settle = (jobs: Promise<void>[]) => Promise.allSettled(jobs);

export async function submit(forms: object[], first: object) {
  await check(first); // report
  await hide(first);
  await Promise.all(forms.map((form) => validate(form))); // report
  await Promise.all([validate(first), check(first)]); // report
  await like();
  await settle([]);
  await Promise.all(forms.map(() => like()));
  return Promise.all(forms.map((form) => validate(form)));
}

async function rename(name: string): Promise<{ data?: string; error?: string }> {
  if (!name) return { error: "no name" };
  return { data: name };
}
declare function lastState(): Promise<{ data?: string; error?: string }>;

export async function onRename() {
  await rename("a"); // report: `rename()` can fail
  await lastState();
  const { error } = await rename("b");
  return error;
}
