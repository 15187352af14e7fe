/** One vertex or more, all of one dimension (1 or more). */
export type Curve = number[][];

/** A curve, or the values of a curve in one dimension. */
export type CurveOrSeries = Curve | number[] | Float64Array;

/** What may be dropped, what k counts, and how the rest is measured. The default is the first. */
export type Variant = "undirected" | "directed" | "shortcut" | "discrete-undirected" | "discrete-directed";

/**
 * Limits the choice of vertices, by indices into the input. Where no choice of cost at most k obeys, a call throws an
 * Error that names the cause.
 */
export interface Constraints {
  /** Vertices that may not be dropped. */
  keep?: { x?: number[]; y?: number[] };
  /** Vertices that have to be dropped. They are paid for out of k like any other. */
  drop?: { x?: number[]; y?: number[] };
}

export interface Match {
  /** What k counts, as spent. */
  cost: number;
  /** Indices into x, ascending. */
  keptX: number[];
  /** Indices into y, ascending. */
  keptY: number[];
  /**
   * The walk, as positions (index + fraction) along the kept curves, from [0, 0] to both last vertices. It never goes
   * back, and between two neighbours neither walker passes a vertex. It is tight: the leash of a stretch is at most
   * twice what that stretch needs.
   */
  matching: [number, number][];
}

/** What changes in the free space at a critical value, by input indices. An edge, or a shortcut, is its two ends. */
export type CriticalEvent =
  | { type: "vertices"; x: number; y: number }
  | { type: "opening"; edgeOn: "x" | "y"; edge: [number, number]; vertex: number }
  | { type: "passage"; edgeOn: "x" | "y"; edge: [number, number]; vertices: [number, number] };

/** The reachable free space at exact heights. Nothing in it has a corner higher than k. */
export interface Diagram {
  cells: { i: number; j: number; a: number; b: number; h: number }[];
  /** `a == i` or `b == j`. `from` and `to` are fractions of the edge. */
  intervals: { i: number; j: number; a: number; b: number; h: number; from: number; to: number }[];
  points: { i: number; j: number; h: number; start: boolean; end: boolean }[];
}

/** The distance, the event that fixes it, and a cheapest Match that reaches it. */
export function distance(x: CurveOrSeries, y: CurveOrSeries, options: { k: number; variant?: Variant } & Constraints): Match & { distance: number; event: CriticalEvent };

/** Whether the distance is at most epsilon, with a cheapest Match if so. */
export function decide(
  x: CurveOrSeries,
  y: CurveOrSeries,
  options: { k: number; epsilon: number; variant?: Variant } & Constraints,
): { within: false } | ({ within: true } & Match);

/** The distance for 0, 1, ..., k. It is Infinity where k does not pay for the forced drops. */
export function profile(x: CurveOrSeries, y: CurveOrSeries, options: { k: number; variant?: Variant } & Constraints): number[];

/** Every value of epsilon at which the free space changes, ascending. For curves of some tens of vertices. */
export function criticalValues(x: CurveOrSeries, y: CurveOrSeries, options: { k: number; variant?: Variant } & Constraints): { value: number; event: CriticalEvent }[];

/** The fewest vertices, both ends among them, that stay within Fréchet distance epsilon of the curve. */
export function simplify(x: CurveOrSeries, options: { epsilon: number }): { kept: number[]; distance: number };

/** What the 3-D view draws. The discrete variants have points only. */
export function diagram(x: CurveOrSeries, y: CurveOrSeries, options: { k: number; epsilon: number; variant?: Variant } & Constraints): Diagram;

export interface ReadOptions {
  /** The file's name, for messages and for naming curves. The format is told from the content. */
  name?: string;
  /** A table's coordinate columns, from 0. */
  columns?: number[];
  /** Whether the coordinates are longitude and latitude, where the file does not say so or is wrong. */
  geographic?: boolean;
  /** The columns, from 0, whose values tell a table's curves apart. [] reads it as one curve. */
  groupBy?: number[];
  /** Whether each row of a table is a curve in one dimension. `columns` then picks among its cells. */
  rowsAreSeries?: boolean;
}

/** One entry a vertex. A list that would hold only nulls is left out. */
export interface Fixes {
  /** Its place among its curve's records in the file, from 0, skipped records counted. */
  sourceIndex: number[];
  /** Milliseconds since 1970. A time with no zone is read as UTC. */
  times?: (number | null)[];
  /** Metres. */
  heights?: (number | null)[];
}

/**
 * The curves in a table, an Excel workbook, a track (GPX, KML, TCX, FIT, NMEA, IGC, PLT), GeoJSON, WKT, other JSON, an
 * encoded polyline or a drawing (SVG, Ipe, InkML). The file may be packed with gzip or zip. Geographic points are [longitude, latitude].
 */
export function readCurves(
  bytes: Uint8Array,
  options?: ReadOptions,
): { curves: ({ name: string; points: Curve } & Fixes)[]; geographic: boolean; notices: string[] };

/** Projects curves of [longitude, latitude] to metres, in one local projection for all of them. */
export function toMetres(curves: Curve[]): Curve[];
