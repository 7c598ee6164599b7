import { setTimeout } from 'node:timers/promises';
import { afterEach } from 'vitest';

// Many tests wait for a process synchronously. Vitest gives up on a worker that never returns to its event loop.
afterEach(() => setTimeout(1));
