// For `node --import`: a program that only knows how to draw in a window draws one frame, into window.png.
import { FrameLoop } from 'vkstrap';

process.env.VKSTRAP_WINDOW = 'headless';

const { run } = FrameLoop.prototype;
FrameLoop.prototype.run = async function (draw) {
  const [picture] = await Promise.all([this.capture(), run.call(this, draw, { frames: 1 })]);
  await picture.savePng('window.png');
};
