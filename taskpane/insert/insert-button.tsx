import { Button } from "@fluentui/react-components";
import { TableAdd20Regular } from "@fluentui/react-icons";
import type { ReactElement, ReactNode } from "react";
import { text } from "../../functions/language.js";
import type { Givens } from "../model/fields.js";
import { type Solved, solveJob } from "../model/solve.js";
import { useInsertion } from "./use-insertion.js";

const INSERT = text("Insert");
const HINT = text("Writes the inputs and live formulas at the selected cell");

const hasProblem = ({ steps }: Solved): boolean => steps.length === 0 || steps.some(({ problem }) => problem);

interface Props {
  readonly solved: Solved;
  /** Newer than the solved ones just after a keystroke. */
  readonly givens: Givens;
  /** Other buttons for the same row. */
  readonly children: ReactNode;
}

export function InsertButton({ solved, givens, children }: Props): ReactElement {
  const { job, language } = solved;
  const { insert, notice, isAsking } = useInsertion(givens);

  function insertCurrent(): void {
    const current = solved.givens === givens ? solved : solveJob(job, givens, language);
    if (!hasProblem(current)) insert({ solved: current });
  }

  return (
    <>
      {notice}
      <div className="buttons">
        <Button
          appearance={isAsking ? "secondary" : "primary"}
          icon={<TableAdd20Regular />}
          title={HINT[language]}
          disabled={hasProblem(solved)}
          onClick={insertCurrent}
          data-action="insert"
        >
          {INSERT[language]}
        </Button>
        {children}
      </div>
    </>
  );
}
