/** Why a widget is left to the run-time compiler. The message goes on from "because". */
export class Obstacle extends Error {}
