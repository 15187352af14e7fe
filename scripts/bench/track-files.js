// Long recordings with times and heights, in the formats that the benchmark reads.
import { gzipSync } from "node:zlib";

const START_MS = Date.UTC(2021, 2, 24);
const FIT_EPOCH_MS = Date.UTC(1989, 11, 31);
const SHIPS = 100;

/**
 * A ride in wide loops, at one fix a second.
 * @param {number} second
 * @param {number} [north] degrees
 */
function fix(second, north = 0) {
  return {
    latitude: (44 + north + 0.2 * Math.sin(second / 3000)).toFixed(5),
    longitude: (7 + 0.3 * Math.cos(second / 4100)).toFixed(5),
    height: (300 + 200 * Math.sin(second / 900)).toFixed(1),
    time: new Date(START_MS + 1000 * second).toISOString().replace(".000", ""),
  };
}

/**
 * @param {number} count
 * @param {(index: number) => string} line
 */
function lines(count, line) {
  return Array.from({ length: count }, (_, index) => line(index)).join("\n");
}

/** @param {number} count */
function gpx(count) {
  const points = lines(count, (index) => {
    const { latitude, longitude, height, time } = fix(index);
    return `<trkpt lat="${latitude}" lon="${longitude}"><ele>${height}</ele><time>${time}</time></trkpt>`;
  });
  return Buffer.from(`<gpx><trk><trkseg>\n${points}\n</trkseg></trk></gpx>\n`);
}

/** @param {number} count */
function geojson(count) {
  const fixes = Array.from({ length: count }, (_, index) => fix(index));
  const coordinates = fixes.map(({ longitude, latitude, height }) => [longitude, latitude, height].map(Number));
  const properties = { coordTimes: fixes.map(({ time }) => time) };
  return Buffer.from(JSON.stringify({ type: "Feature", properties, geometry: { type: "LineString", coordinates } }));
}

/** @param {number} count */
function fit(count) {
  // The record message, with a time, a latitude, a longitude and an altitude.
  const definition = [0x40, 0, 0, 20, 0, 4, 253, 4, 0x86, 0, 4, 0x85, 1, 4, 0x85, 2, 2, 0x84];
  const size = definition.length + 15 * count;
  const bytes = Buffer.alloc(12 + size + 2);
  bytes.set([12, 0x10, 0, 0, 0, 0, 0, 0, ...Buffer.from(".FIT"), ...definition]);
  bytes.writeUInt32LE(size, 4);
  for (let index = 0; index < count; index++) {
    const [{ latitude, longitude, height }, at] = [fix(index), 12 + definition.length + 15 * index];
    bytes.writeUInt32LE((START_MS - FIT_EPOCH_MS) / 1000 + index, at + 1);
    bytes.writeInt32LE(Math.round((Number(latitude) * 2 ** 31) / 180), at + 5);
    bytes.writeInt32LE(Math.round((Number(longitude) * 2 ** 31) / 180), at + 9);
    bytes.writeUInt16LE(Math.round(5 * (Number(height) + 500)), at + 13);
  }
  let checksum = 0;
  for (const byte of bytes.subarray(0, -2)) {
    checksum ^= byte;
    for (let bit = 0; bit < 8; bit++) checksum = checksum & 1 ? (checksum >> 1) ^ 0xa001 : checksum >> 1;
  }
  bytes.writeUInt16LE(checksum, bytes.length - 2);
  return bytes;
}

/** @param {number} count */
function ships(count) {
  const row = (/** @type {number} */ index) => {
    const ship = index % SHIPS;
    return [`S${ship}`, ...Object.values(fix(Math.floor(index / SHIPS), ship / 10)), index % 7].join(",");
  };
  return Buffer.from(`hull,lat,lon,ele,time,signal\n${lines(count, row)}\n`);
}

/** @type {Record<string, (count: number) => Buffer>} */
export const TRACK_FILES = {
  CSV: (count) => Buffer.from(`lat,lon,ele,time\n${lines(count, (index) => Object.values(fix(index)).join(","))}\n`),
  [`CSV, ${SHIPS} movers`]: ships,
  GPX: gpx,
  "GPX in gzip": (count) => gzipSync(gpx(count), { level: 1 }),
  GeoJSON: geojson,
  FIT: fit,
};
