/** Clips a polygon to one side of clip space. */
function clipped(points, axis, sign) {
  return points.flatMap((point, index) => {
    const next = points[(index + 1) % points.length];
    const [inside, nextInside] = [point, next].map((corner) => 1 - sign * corner[axis]);
    const share = inside / (inside - nextInside);
    const crossing = point.map((value, each) => value + (next[each] - value) * share);
    return [...(inside >= 0 ? [point] : []), ...(inside * nextInside < 0 ? [crossing] : [])];
  });
}

function areaOf(triangle) {
  const points = [0, 1].reduce((polygon, axis) => clipped(clipped(polygon, axis, 1), axis, -1), triangle);
  const twice = points.reduce((sum, [x, y], index) => {
    const [nextX, nextY] = points[(index + 1) % points.length];
    return sum + x * nextY - nextX * y;
  }, 0);
  return Math.abs(twice) / 2;
}

/** The share of the viewport that one of our draws covers, from its uniforms and vertices. */
function ourCoverage(data, { start, size, geometry }) {
  const { aVertex, a_point: batched } = geometry.attributes;
  const vertices = (aVertex ?? batched).buffer.data;
  const corners = [...geometry.indexBuffer.data.subarray(start, start + size)].map((index) => {
    const [u, v, inner] = vertices.slice(index * 3, index * 3 + 3);
    const [left, top, right, bottom] = data.slice(inner ? 20 : 16);
    const [x, y] = batched ? vertices.subarray((index * batched.stride) / 4) : [u ? right : left, v ? bottom : top];
    return [data[0] * x + data[1] * y + data[2], data[4] * x + data[5] * y + data[6]];
  });
  let area = 0;
  for (let first = 0; first < size; first += 3) area += areaOf(corners.slice(first, first + 3));
  return area / 4;
}

/**
 * Runs `frame` and counts its draw calls, the pixels that our draws and Pixi's filter passes shade, and the bytes copied.
 * Sprite batches are left out of the pixels: they are the same in every case.
 */
export function countWork(gl, frame) {
  const work = { draws: 0, shaded: 0, copied: 0 };
  const { encoder, filter } = app.renderer;
  const spy = (target, name, note) => {
    const original = target[name];
    target[name] = (...args) => {
      note(...args);
      return original.apply(target, args);
    };
    return () => delete target[name];
  };
  const restores = [
    spy(gl, 'drawElements', () => work.draws++),
    spy(gl, 'drawArrays', () => work.draws++),
    spy(gl, 'copyTexSubImage2D', (...args) => (work.copied += args[6] * args[7] * 4)),
    spy(gl, 'blitFramebuffer', (x0, y0, x1, y1) => (work.copied += Math.abs((x1 - x0) * (y1 - y0)) * 4)),
    spy(encoder, 'draw', (draw) => {
      const { viewport } = app.renderer.renderTarget;
      const data = draw.shader.groups[0]?.resources[0]?.uniforms?.uData;
      if (data) work.shaded += ourCoverage(data, draw) * viewport.width * viewport.height;
    }),
    spy(filter, 'applyFilter', (_, { frame: area, source }) => {
      work.shaded += area.width * area.height * source.resolution ** 2;
    }),
  ];
  frame();
  for (const restore of restores) restore();
  return work;
}
