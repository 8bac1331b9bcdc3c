/** Why a tool cannot do its job. The message is one line for the user, who needs no stack trace. */
export class Refusal extends Error {
  constructor(subject: string, problem: string) {
    super(`[vitrine] ${subject}: ${problem}`);
    this.stack = this.message;
  }
}
