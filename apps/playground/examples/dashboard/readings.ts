const sensors = [
  { usual: 22.5, swing: 2 },
  { usual: 66, swing: 7 },
  { usual: 35, swing: 4 },
];

/** Made-up readings: one a minute, for the hour before `minute`. */
export function readings(sensor: number, minute: number): number[] {
  const { usual, swing } = sensors[sensor];
  return Array.from({ length: 60 }, (_, index) => {
    const time = minute + index + sensor * 19;
    const wave = Math.sin(time / 9) + Math.sin(time / 3.1) / 3;
    return usual + swing * (wave + Math.sin(time * 1.3) / 14);
  });
}
