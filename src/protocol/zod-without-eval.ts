import { config } from 'zod/mini';

// Imported first: zod otherwise probes for eval, which the page's security policy reports as a violation.
config({ jitless: true });
