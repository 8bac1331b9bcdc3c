export { simulatePlayer } from './simulate-player';
export type { SimulatedPlayer, SimulatorOptions, TimelineEntry } from './simulated-player';
