/** In milliseconds. Unlike the clock, it stands still while other programs have the processor. */
export function processorTime() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}
