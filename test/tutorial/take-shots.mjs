/** For `node --import`: an unchanged program draws a frame for each of TUTORIAL_SHOTS, at its time, and is then closed. */
import { FrameLoop } from 'vkstrap';

const shots = JSON.parse(process.env.TUTORIAL_SHOTS);
const { create } = FrameLoop;
const { run } = FrameLoop.prototype;
let window;

FrameLoop.create = (options) => {
  window = options.window;
  return create.call(FrameLoop, options);
};

FrameLoop.prototype.run = async function (draw) {
  const pictures = [];
  await run.call(this, (frame) => {
    const { time } = shots[pictures.length];
    pictures.push(this.capture());
    draw(Object.defineProperty(frame, 'time', { value: time }));

    const next = shots[pictures.length];
    if (!next) window.close();
    else if (next.size) window.setSize(...next.size);
  });
  for (const [index, picture] of pictures.entries()) await (await picture).savePng(`shot-${index}.png`);
};
