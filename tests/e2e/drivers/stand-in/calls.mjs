/** Calls between the test and the main process, in order. `peer` is `process` or the child process. */
export function connect(peer) {
  const [handlers, waiting] = [new Map(), new Map()];
  let last = 0;
  // The other side may have been killed.
  const send = (message) => peer.send(message, () => undefined);
  peer.on('message', async ({ id, name, args, result, error }) => {
    if (!name) {
      const { resolve, reject } = waiting.get(id);
      waiting.delete(id);
      return error === undefined ? resolve(result) : reject(new Error(error));
    }
    try {
      send({ id, result: await handlers.get(name)(...args) });
    } catch (failure) {
      send({ id, error: String(failure) });
    }
  });
  return {
    listen: (name, handler) => void handlers.set(name, handler),
    call: (name, ...args) =>
      new Promise((resolve, reject) => {
        waiting.set(++last, { resolve, reject });
        send({ id: last, name, args });
      }),
  };
}
