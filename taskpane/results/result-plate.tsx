import type { ReactElement } from "react";
import type { TableFigure } from "../model/rows.js";
import type { Solved } from "../model/solved.js";
import { Value } from "./value.js";

/** A drawing's data table. */
export function ResultPlate({ rows, solved }: { rows: readonly TableFigure[][]; solved: Solved }): ReactElement {
  return (
    <table className="result-plate">
      <tbody>
        {rows.map((row, i) => (
          <tr key={i}>
            {row.map((figure) => (
              <td key={figure.measure.name}>
                <Value {...figure} solved={solved} />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
