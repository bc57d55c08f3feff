// The path leaves because a socket has closed, or a poller has stopped, during the wait.
import type { Result } from "neverthrow";
declare function find(): Promise<Result<string, "denied">>;
export async function push(socket: WebSocket, send: (r: unknown) => void) {
  const result = await find();
  if (socket.readyState !== WebSocket.OPEN) return;
  send(result);
}
export class Poller {
  private running = true;
  async tick(send: (r: unknown) => void) {
    const result = await find();
    if (!this.running) return;
    send(result);
  }
}
