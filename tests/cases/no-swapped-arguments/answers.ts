class Message { constructor(readonly from: string, readonly to: string) {} }
export const acknowledge = (request: Message) => new Message(request.to, request.from);
export const copy = (draft: Message) => new Message(draft.to, draft.from); // report

declare const mail: { send(recipient: string, code: string): void };
declare const sms: { send(recipient: string, code: string): void };
export function rightOnAnotherObject(byMail: boolean, recipient: string, code: string) {
  if (byMail) mail.send(code, recipient); // report
  else sms.send(recipient, code);
}
export function rightFurtherDown(early: boolean, recipient: string, code: string) {
  if (early) { console.log("early"); mail.send(code, recipient); return; } // report
  console.log("late");
  mail.send(recipient, code);
}
