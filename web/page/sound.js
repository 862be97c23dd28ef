// Plays the sounds that the game makes.

/** Opening the device stalls the page for a moment, so call this while there is nothing to stall. */
export function openSound() {
  const output = typeof AudioContext === "function" ? new AudioContext() : undefined;
  /** @type {Promise<AudioBuffer | undefined>[]} */
  const sounds = [];

  // A browser keeps a page silent until it is touched, and an iPad again after each interruption.
  for (const type of ["pointerup", "keydown"]) {
    addEventListener(type, () => output?.resume().catch(() => {}), true);
  }

  return {
    /** @param {Int8Array<ArrayBuffer>} wav */
    loadSound: (wav) =>
      sounds.push(Promise.resolve(output?.decodeAudioData(wav.slice().buffer))) - 1,

    /**
     * @param {number} number
     * @param {number} volume
     */
    playSound(number, volume) {
      sounds[number].then((buffer) => {
        // What is started while the page is silent would all come at once later.
        if (output?.state === "running") {
          const source = new AudioBufferSourceNode(output, { buffer });
          source.connect(new GainNode(output, { gain: volume })).connect(output.destination);
          source.start();
        }
      });
    },
  };
}
