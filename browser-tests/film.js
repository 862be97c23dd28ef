// Runs in the page. It plays a reel on a clock of its own, so a busy machine changes nothing.

/**
 * Plays a run at 30 frames a second. Returns the captions with their times, how many frames differ
 * from the one before, and the largest share of the picture that ever flashes more than three
 * times in a second. As in WCAG, a flash is two opposite changes of luminance by a tenth.
 */
export async function film(run) {
  const RATE = 30;
  const { Museum } = await import("/web/museum.js");
  const { Caption } = await import("/web/caption.js");
  await (await import("/web/art.js")).loadArt();
  const caption = new Caption();
  let events = 0;
  const museum = new Museum((move) => {
    events++;
    caption.hear(move);
  });
  const canvas = museum.element;
  const pen = canvas.getContext("2d", { willReadFrequently: true });
  canvas.style.width = `${180 / devicePixelRatio}px`;
  document.body.append(canvas);
  museum.play(run, true);
  museum.advance(0);

  const linear = Array.from({ length: 256 }, (_, level) => (level / 255) ** 2.2);
  const pixels = Array.from({ length: canvas.width * canvas.height }, () => ({ turns: [] }));
  const seen = { captions: [], changes: 0, flashing: 0, frames: RATE * run.reel.seconds };
  for (let frame = 0; frame < seen.frames; frame++) {
    museum.advance(1 / RATE);
    caption.show(museum.now);
    const words = caption.element.textContent;
    if (words && words !== seen.captions.at(-1)?.words) {
      seen.captions.push({ at: museum.now, words });
    }
    const { data } = pen.getImageData(0, 0, canvas.width, canvas.height);
    let [changed, flashing] = [false, 0];
    pixels.forEach((pixel, index) => {
      const at = 4 * index;
      const light =
        0.2126 * linear[data[at]] + 0.7152 * linear[data[at + 1]] + 0.0722 * linear[data[at + 2]];
      changed ||= light !== pixel.light;
      pixel.light = light;
      const swing = light - (pixel.peak ??= light);
      if (Math.sign(swing) === pixel.way) {
        pixel.peak = light;
      } else if (Math.abs(swing) >= 0.1) {
        Object.assign(pixel, { peak: light, way: Math.sign(swing) });
        pixel.turns.push(frame);
      }
      flashing += Number(pixel.turns.at(-7) > frame - RATE);
    });
    seen.changes += Number(changed);
    seen.flashing = Math.max(seen.flashing, flashing / pixels.length);
  }
  canvas.remove();
  return { ...seen, events };
}
