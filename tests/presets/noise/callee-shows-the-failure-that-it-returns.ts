// A helper shows a failure and hands it back or copies it, however it spells its success.
type Reply = { success: true } | { success: false; message: string };
declare function requestLink(): Promise<Reply>;
declare const toast: { error(text: string): void };

async function submit(): Promise<Reply> {
  const reply = await requestLink();
  if (!reply.success) {
    toast.error(reply.message);
    return reply;
  }
  return { success: true };
}

export async function onSubmit() {
  await submit();
}

async function resubmit(): Promise<Reply> {
  const reply = await requestLink();
  if (!reply.success) {
    toast.error(reply.message);
    return { success: false, message: reply.message };
  }
  return reply;
}

async function submitTwice(): Promise<Reply> {
  const reply = await requestLink();
  if (!reply.success) {
    toast.error(reply.message);
    return reply;
  }
  return requestLink();
}

export async function onResubmit() {
  await resubmit();
  await submitTwice(); // report
}
