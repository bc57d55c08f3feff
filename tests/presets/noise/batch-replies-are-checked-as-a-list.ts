// A list of replies whose failures a callback reads has been looked at.
import { SendMessageBatchCommand, type SQSClient } from "@aws-sdk/client-sqs";
declare const sqs: SQSClient;

export async function enqueue(chunks: { Id: string; MessageBody: string }[][]) {
  const replies = await Promise.all(chunks.map((Entries) => sqs.send(new SendMessageBatchCommand({ QueueUrl: "q", Entries }))));
  if (replies.some((reply) => reply.Failed?.length)) throw new Error("some were not sent");
}

type ActionReply = { data?: string; serverError?: string };
declare function pinNote(id: string): Promise<ActionReply>;

export async function pinAll(ids: string[]) {
  const replies = await Promise.all(ids.map((id) => pinNote(id)));
  return replies.every((reply) => !reply.serverError);
}

export async function pinned(ids: string[]) {
  const replies = await Promise.all(ids.map((id) => pinNote(id))); // report
  return replies.map((reply) => reply.data);
}
