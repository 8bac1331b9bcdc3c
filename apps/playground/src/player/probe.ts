import { startProbe } from '../../../../packages/tools/src/simulate/probe';

startProbe();
