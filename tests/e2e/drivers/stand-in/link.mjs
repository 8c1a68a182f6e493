// The main process's line to the test, which plays Chromium and the operating system.
import { Deserializer, Serializer } from 'node:v8';
import { connect } from './calls.mjs';

export const SETTING = JSON.parse(process.env.STAND_IN);
export const { call, listen } = connect(process);
process.on('disconnect', () => process.exit(1));

/** As IPC copies a value: no functions and no shared memory, classes are lost, and a Buffer becomes a Uint8Array. */
export function cloned(value) {
  const serializer = new Serializer();
  serializer.writeHeader();
  serializer.writeValue(value);
  const deserializer = new Deserializer(serializer.releaseBuffer());
  deserializer.readHeader();
  return deserializer.readValue();
}

/** Emits an event, and tells whether a listener prevented it. */
export function prevented(emitter, name, ...args) {
  const event = { defaultPrevented: false, preventDefault: () => void (event.defaultPrevented = true) };
  emitter.emit(name, event, ...args);
  return event.defaultPrevented;
}
