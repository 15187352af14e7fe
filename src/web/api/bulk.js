// A call from WebAssembly into JavaScript takes longer than solving does for one vertex. So curves and matchings cross
// as one typed array each.

/**
 * All coordinates, if each vertex has so many numbers. A dimension of 0 stands for vertices that are plain numbers.
 * @param {ArrayLike<any>} curve
 * @param {number} dimension
 * @returns {Float64Array | undefined} Nothing if some vertex is amiss. The caller then finds out which.
 */
export function coordinates(curve, dimension) {
  const all = new Float64Array(curve.length * Math.max(dimension, 1));
  for (let index = 0, next = 0; index < curve.length; index++) {
    const vertex = dimension === 0 ? [curve[index]] : curve[index];
    const isList = Array.isArray(vertex) || vertex instanceof Float64Array || vertex instanceof Float32Array;
    if (!isList || vertex.length !== Math.max(dimension, 1)) return undefined;
    for (let axis = 0; axis < vertex.length; axis++) {
      if (typeof vertex[axis] !== "number") return undefined;
      all[next++] = vertex[axis];
    }
  }
  return all;
}

/**
 * @param {Float64Array} flat
 * @param {number} dimension
 */
export function vertices(flat, dimension) {
  const all = [];
  for (let index = 0; index < flat.length; index += dimension) {
    // A literal is several times quicker to make, and smaller.
    all.push(dimension === 2 ? [flat[index], flat[index + 1]] : Array.from(flat.subarray(index, index + dimension)));
  }
  return all;
}

/** @param {Float64Array} values with NaN for each gap */
export function withGaps(values) {
  const all = [];
  for (let place = 0; place < values.length; place++) all.push(Number.isNaN(values[place]) ? null : values[place]);
  return all;
}

/** @param {Uint32Array} indices */
export function list(indices) {
  const all = [];
  for (let place = 0; place < indices.length; place++) all.push(indices[place]);
  return all;
}
