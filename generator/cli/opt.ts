export async function runOpt(..._: unknown[]): Promise<void> {}
