// preset: strict
// Failures that are commonly let go, which only `strict` reports.
import { spawnSync } from "node:child_process";
import type { ApolloClient, TypedDocumentNode } from "@apollo/client";
import { InvokeCommand, type LambdaClient } from "@aws-sdk/client-lambda";
import type { Redis } from "ioredis";
import download from "node-fetch";
import { fetch as undiciFetch } from "undici";

export async function ignored(lambda: LambdaClient, redis: Redis) {
  await fetch("/"); // report
  await download("/"); // report
  await undiciFetch("/"); // report
  spawnSync("make"); // report
  await lambda.send(new InvokeCommand({ FunctionName: "resize" })); // report
  await redis.pipeline().incr("a").exec(); // report
}

export async function renamed(client: ApolloClient, mutation: TypedDocumentNode<{ id: string }, {}>) {
  const { data, error } = await client.mutate({ mutation });
  return error ?? data;
}

export async function settled(jobs: Promise<void>[]) {
  try {
    await Promise.allSettled(jobs); // report
  } catch (error) {
    console.error(error);
  }
}

export async function checked(lambda: LambdaClient, redis: Redis) {
  const replies = await redis.pipeline().incr("a").exec();
  for (const [error] of replies ?? []) console.error(error);
  const { FunctionError } = await lambda.send(new InvokeCommand({ FunctionName: "resize" }));
  return [(await download("/")).ok, spawnSync("make").status, FunctionError];
}
