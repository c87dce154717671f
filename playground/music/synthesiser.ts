const SAMPLE_RATE = 22050;
const BARS = 4;
const STEPS_PER_BAR = 8;
/** In seconds: notes ring on past the loop's end, and are folded back onto its start. */
const TAIL = 2;
const MAJOR = [0, 2, 4, 5, 7, 9, 11];
const PROGRESSIONS = [
  [0, 4, 5, 3],
  [5, 3, 0, 4],
  [3, 4, 2, 5],
  [1, 4, 0, 5],
];

interface Note {
  readonly at: number;
  readonly length: number;
  readonly frequency: number;
  readonly level: number;
  readonly wave: OscillatorType;
  readonly attack?: number;
  /** The frequency that it falls to, for a drum. */
  readonly fallsTo?: number;
}

function compose(seed: number): { notes: Note[]; seconds: number } {
  const step = 30 / (84 + ((seed * 7) % 32));
  const bar = step * STEPS_PER_BAR;
  const key = 110 * 2 ** (((seed * 5) % 12) / 12);
  const pitch = (degree: number, octave: number): number =>
    key * 2 ** (octave + Math.floor(degree / 7) + MAJOR[degree % 7]! / 12);

  const notes = PROGRESSIONS[seed % PROGRESSIONS.length]!.flatMap((root, barIndex): Note[] => {
    const start = barIndex * bar;
    const pad = [0, 2, 4].map((interval): Note => {
      const frequency = pitch(root + interval, 0);
      return { at: start, length: bar * 1.5, attack: bar / 4, frequency, level: 0.07, wave: 'triangle' };
    });
    const steps = Array.from({ length: STEPS_PER_BAR }, (_, index): Note[] => {
      const at = start + index * step;
      const degree = root + [0, 2, 4, 7, 9][(seed + index * (1 + (seed % 4)) + barIndex) % 5]!;
      const bell: Note = { at, length: step * 4, frequency: pitch(degree, 1), level: 0.13, wave: 'sine' };
      const bass: Note = { at, length: step * 3, frequency: pitch(root, -1), level: 0.22, wave: 'triangle' };
      const kick: Note = { at, length: 0.25, frequency: 130, fallsTo: 42, level: 0.35, wave: 'sine' };
      return [
        (seed + index * 3) % 7 === 0 ? [] : [bell],
        index % 3 === 0 ? [bass] : [],
        index % 4 === 0 ? [kick] : [],
      ].flat();
    });
    return [...pad, ...steps.flat()];
  });
  return { notes, seconds: BARS * bar };
}

/** Composes and renders a seamless loop, always the same one for a seed. */
export async function renderLoop(seed: number): Promise<AudioBuffer> {
  const { notes, seconds } = compose(seed);
  const length = Math.round(seconds * SAMPLE_RATE);
  const context = new OfflineAudioContext(1, length + TAIL * SAMPLE_RATE, SAMPLE_RATE);
  for (const { at, length: held, frequency, level, wave, attack = 0.008, fallsTo } of notes) {
    const oscillator = new OscillatorNode(context, { type: wave, frequency });
    const envelope = new GainNode(context, { gain: 0 });
    envelope.gain.setValueAtTime(0, at).linearRampToValueAtTime(level, at + attack);
    envelope.gain.exponentialRampToValueAtTime(0.001, at + held);
    if (fallsTo)
      oscillator.frequency.setValueAtTime(frequency, at).exponentialRampToValueAtTime(fallsTo, at + held / 2);
    oscillator.connect(envelope).connect(context.destination);
    oscillator.start(at);
    oscillator.stop(at + held);
  }
  const samples = (await context.startRendering()).getChannelData(0);
  const loop = new AudioBuffer({ length, sampleRate: SAMPLE_RATE });
  loop.copyToChannel(
    samples.slice(0, length).map((sample, index) => sample + (samples[index + length] ?? 0)),
    0,
  );
  return loop;
}
