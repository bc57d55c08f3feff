// A retried job has thrown on the failures in a reply before it returns that.
import { SQSClient, SendMessageBatchCommand } from "@aws-sdk/client-sqs";
import pRetry from "p-retry";
export function send(sqs: SQSClient, command: SendMessageBatchCommand) {
  return pRetry(async () => {
    const reply = await sqs.send(command);
    if (reply.Failed?.length) throw new Error("some messages failed");
    return reply;
  });
}
