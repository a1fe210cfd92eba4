// Paints the dots as the module shows them.
const DOT = 6;
const MARGIN = 24;
// A dot at rest still gets most of the drive voltage, which makes the grid faintly visible.
const GHOST = 0.055;

const css = (colour) => `#${colour.toString(16).padStart(6, '0')}`;

export function paint(canvas, { width, height, dots, aspect, inCells, rest, driven }) {
  const bytes = atob(dots);
  const stride = Math.ceil(width / 8);
  const tall = Math.round(DOT * aspect);
  // With gaps between its dots, a scanner takes a graphic module's grid for the picture and cannot read a QR code.
  const gap = inCells ? 0.5 : 0;
  canvas.width = width * DOT + 2 * MARGIN;
  canvas.height = height * tall + 2 * MARGIN;
  const pen = canvas.getContext('2d');
  pen.fillStyle = css(rest);
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.fillStyle = css(driven);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const isDriven = (bytes.charCodeAt(y * stride + (x >> 3)) & (0x80 >> (x & 7))) !== 0;
      if (isDriven || (inCells && x % 6 < 5 && y % 9 < 8)) {
        pen.globalAlpha = isDriven ? 1 : GHOST;
        pen.fillRect(MARGIN + x * DOT, MARGIN + y * tall, DOT - gap, tall - gap);
      }
    }
  }
}
