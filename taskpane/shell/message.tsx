import { CheckmarkCircle16Filled, ErrorCircle16Filled, Info16Regular, Warning16Filled } from "@fluentui/react-icons";
import type { ReactElement, ReactNode } from "react";
import type { Tone } from "../model/job.js";

const ICONS = {
  pass: CheckmarkCircle16Filled,
  advice: Warning16Filled,
  fail: ErrorCircle16Filled,
  note: Info16Regular,
};

/** Words with a sign beside them, so that their tone never rests on colour alone. */
export function Message(props: { tone: Tone | "note"; id?: string; children: ReactNode }): ReactElement {
  const Icon = ICONS[props.tone];
  return (
    <div className={`message ${props.tone}`} id={props.id}>
      <Icon />
      <span>{props.children}</span>
    </div>
  );
}
