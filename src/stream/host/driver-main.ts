// The process in which a host's driver lives. The build makes it dist/host.js.
import { serveLink } from './link/driver-end.js';
import { Host } from './server/host.js';

// The host batches on its own thread or not at all. A worker's loop would note its commands out of order.
if (process.env.VKSTRAP_BATCH !== 'off') delete process.env.VKSTRAP_BATCH;

const link = serveLink({ frame: (thread, packet) => host.receive(thread, packet) });
const host: Host = new Host(link);
