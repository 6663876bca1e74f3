/** The one wrapper around every formula: ranges, blanks, coercion and errors. It never throws. */
import { isBlank, isError, MAX_ROWS, passOn, type Cell, type Grid, type Value } from "../src/cells";
import { badValue, CalcError, finite, messageOf } from "../src/errors";
import type { Argument, Formula, Outcome, Parameter, ValueParameter } from "./formula";

/** Takes the arguments of a call, and gives the cells to spill. Arguments past the last parameter are ignored. */
export type Evaluator<E> = (args: ArrayLike<Argument>) => (Value | E)[][];

/** A grid of a column against a row can be far larger than both. */
const MOST_CELLS = 5 * MAX_ROWS;
const MOST_PARAMETERS = 11;
const BLANK_PART = Symbol("blank part");

function isGrid(argument: Argument): argument is Grid {
  return Array.isArray(argument);
}

function asCalcError(error: unknown): CalcError {
  return error instanceof CalcError ? error : badValue(`Motioncalc could not calculate this: ${messageOf(error)}`);
}

function wholeGrid(name: string, argument: Argument): Grid {
  const grid = isGrid(argument) ? argument : [[argument]];
  if (!grid.length || !grid.every((row) => Array.isArray(row) && row.length > 0))
    throw badValue(`${name} is an empty range.`);
  return grid;
}

/** Passing the values one by one is several times faster than spreading them. */
function call(run: Formula["run"], v: unknown[]): Outcome {
  return run(v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8], v[9], v[10]);
}

function readCell(parameter: ValueParameter<unknown>, cell: Cell): unknown {
  if (typeof cell === "number" ? parameter.numeric && cell !== 0 && cell - cell === 0 : false) return cell;
  if (parameter.isPart && isBlank(cell)) throw BLANK_PART;
  return parameter.read(cell);
}

/** An argument that differs from one result cell to the next. */
interface Varying {
  readonly index: number;
  readonly parameter: ValueParameter<unknown>;
  readonly grid: Grid;
  /** 0 where one row or column repeats, else 1. */
  readonly rowStep: number;
  readonly columnStep: number;
}

export function compile<E>(formula: Formula, toError: (error: CalcError) => E): Evaluator<E> {
  const { run } = formula;
  // Copies of one shape, so that the loops below stay fast whichever formula they serve.
  const parameters = formula.parameters.map(({ name, whole, read, optional, ...rest }) => {
    const { isPart = false, numeric = false } = rest as Partial<ValueParameter<unknown>>;
    return { name, description: "", optional, whole, isPart, numeric, read } as Parameter;
  });
  const count = parameters.length;
  if (count > MOST_PARAMETERS) throw new Error(`${formula.name} has more than ${MOST_PARAMETERS} parameters.`);
  const hasPart = parameters.some((parameter) => !parameter.whole && parameter.isPart);

  // A column of equal failures shares one error object, as making one costs more than a calculation.
  let last: { from: CalcError; error: E } | undefined;
  function errorCell(from: CalcError): E {
    if (last?.from !== from) last = { from, error: toError(from) };
    return last.error;
  }

  /** The result of a cell that failed. A blank part comes first, then an error in an input, then our own. */
  function failure(thrown: unknown, args: ArrayLike<Argument>, row: number, column: number): Value | E {
    let input: CalcError | undefined;
    for (let i = 0; i < count; i++) {
      const [parameter, argument] = [parameters[i], args[i]];
      if (parameter.whole) continue;
      const line = isGrid(argument) ? argument[argument.length > 1 ? row : 0] : [argument];
      const cell = line?.[line.length > 1 ? column : 0];
      if (parameter.isPart && line?.length && isBlank(cell)) return "";
      if (isError(cell)) input ??= passOn(cell);
    }
    return errorCell(input ?? asCalcError(thrown));
  }

  function single(outcome: Outcome): (Value | E)[][] {
    if (typeof outcome !== "object") return [[typeof outcome === "number" ? finite(outcome) : outcome]];
    return outcome.map((line) =>
      line.map((cell) => (typeof cell === "object" ? errorCell(cell) : typeof cell === "number" ? finite(cell) : cell)),
    );
  }

  function spill(args: ArrayLike<Argument>): (Value | E)[][] {
    const values = new Array<unknown>(MOST_PARAMETERS);
    const varying: Varying[] = [];
    let [rows, columns] = [1, 1];
    let shared: unknown;
    for (let index = 0; index < count; index++) {
      const parameter = parameters[index];
      const grid = isGrid(args[index]) && args[index] ? (args[index] as Grid) : [[args[index] as Cell]];
      const [height, width] = [grid.length, grid[0]?.length ?? 0];
      if (parameter.whole || height * width === 1) {
        try {
          values[index] = parameter.whole
            ? parameter.read(wholeGrid(parameter.name, grid))
            : readCell(parameter, grid[0][0]);
        } catch (thrown) {
          shared ??= thrown;
        }
        continue;
      }
      if (!(height * width)) throw badValue(`${parameter.name} is an empty range.`);
      if ((height > 1 && rows > 1 && height !== rows) || (width > 1 && columns > 1 && width !== columns)) {
        throw badValue(
          `The ranges do not match: ${parameter.name} has ${height} × ${width} cells, where the others have ${rows} × ${columns}.`,
        );
      }
      [rows, columns] = [Math.max(rows, height), Math.max(columns, width)];
      varying.push({ index, parameter, grid, rowStep: Number(height > 1), columnStep: Number(width > 1) });
    }
    const odd = varying.find(({ rowStep, columnStep }) => rowStep !== columnStep);
    if (odd && varying.some(({ rowStep, columnStep }) => rowStep && columnStep)) {
      throw badValue(
        `The ranges do not match: ${odd.parameter.name} is one line, where another range has ${rows} × ${columns} cells.`,
      );
    }
    if (rows * columns > MOST_CELLS)
      throw badValue(`The result would have ${rows * columns} cells, and the limit is ${MOST_CELLS}.`);

    const result = new Array<(Value | E)[]>(rows);
    for (let row = 0; row < rows; row++) {
      if (columns === 1) result[row] = [cellAt(args, varying, values, shared, row, 0)];
      else
        result[row] = Array.from({ length: columns }, (_, column) =>
          cellAt(args, varying, values, shared, row, column),
        );
    }
    return result;
  }

  function cellAt(
    args: ArrayLike<Argument>,
    varying: Varying[],
    values: unknown[],
    shared: unknown,
    row: number,
    column: number,
  ): Value | E {
    if (shared !== undefined) return failure(shared, args, row, column);
    try {
      for (let k = 0; k < varying.length; k++) {
        const { index, parameter, grid, rowStep, columnStep } = varying[k];
        const cell = grid[row * rowStep][column * columnStep];
        // Rows not yet filled are common, and throwing for each would be slow.
        if (hasPart && parameter.isPart && (cell === null || cell === "" || cell === 0)) return "";
        values[index] = readCell(parameter, cell);
      }
      const outcome = call(run, values);
      if (typeof outcome === "number") return finite(outcome);
      if (typeof outcome !== "object") return outcome;
      throw badValue(`${formula.name} gives a whole table here, so it takes one value for each argument, not a range.`);
    } catch (thrown) {
      return failure(thrown, args, row, column);
    }
  }

  const values = new Array<unknown>(MOST_PARAMETERS);

  function isSpill(args: ArrayLike<Argument>): boolean {
    for (let i = 0; i < count; i++) {
      const argument = args[i];
      if (isGrid(argument) && (argument.length !== 1 || argument[0]?.length !== 1) && !parameters[i].whole) return true;
    }
    return false;
  }

  return (args) => {
    if (isSpill(args)) {
      try {
        return spill(args);
      } catch (thrown) {
        return [[errorCell(asCalcError(thrown))]];
      }
    }
    try {
      for (let i = 0; i < count; i++) {
        const parameter = parameters[i];
        const argument = args[i];
        if (parameter.optional && (argument === null || argument === undefined)) values[i] = undefined;
        else if (parameter.whole) values[i] = parameter.read(wholeGrid(parameter.name, argument));
        else values[i] = readCell(parameter, isGrid(argument) ? argument[0][0] : argument);
      }
      return single(call(run, values));
    } catch (thrown) {
      return [[failure(thrown, args, 0, 0)]];
    }
  };
}
