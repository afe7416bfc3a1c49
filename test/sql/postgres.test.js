import { openPglite } from './support/embedded.js';
import { describeEngine } from './support/suite.js';

describeEngine(await openPglite());
