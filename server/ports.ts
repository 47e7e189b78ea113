import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';

/** Listens for a moment and returns the port, which the system chooses for 0. Rejects if it cannot listen. */
export async function probePort(host: string, port: number): Promise<number> {
  const server = createServer();
  await once(server.listen(port, host), 'listening');
  const chosen = (server.address() as AddressInfo).port;
  await once(server.close(), 'close');
  return chosen;
}
