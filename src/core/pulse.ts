/** Changes with every setting that its reader finds by looking, rather than by being told. While it stands still, nobody looks. */
export const pulse = { count: 0 };

export function beat(): void {
  pulse.count = (pulse.count + 1) % 2 ** 30;
}
