// Lists what the compositor offers, and the mode of each output.
import { Connection, WlOutput, WlOutputMode } from 'wayframe/wayland';

const connection = await Connection.open();

for (const global of connection.globals) {
  console.log(`${global.interface} version ${global.version}`);
  if (global.interface !== WlOutput.descriptor.name) continue;

  connection.bindGlobal(global, WlOutput).on('mode', (flags, width, height, refresh) => {
    if (flags & WlOutputMode.Current) console.log(`  ${width}×${height} at ${refresh / 1000} Hz`);
  });
  await connection.roundtrip();
}

connection.close();
