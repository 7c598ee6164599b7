import { testCases } from '../src/vitest.js';

await testCases();
