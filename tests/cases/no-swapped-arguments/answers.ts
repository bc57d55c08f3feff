class Message { constructor(readonly from: string, readonly to: string) {} }
export const acknowledge = (request: Message) => new Message(request.to, request.from);
export const copy = (draft: Message) => new Message(draft.to, draft.from); // report
