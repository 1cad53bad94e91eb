import { Link } from "@fluentui/react-components";
import { createContext, type ReactElement, useContext } from "react";
import type { Text } from "../../functions/language.js";
import type { Phrase } from "../../functions/messages/phrase.js";
import type { Step } from "../model/job.js";
import type { Solved } from "../model/solved.js";
import { spoken } from "../model/voice.js";
import { PaneContext } from "./pane-context.js";

/** Shows a field of the form, and gives it the focus. There is none where there is no form. */
export const LeadToField = createContext<((name: string) => void) | undefined>(undefined);

interface Props {
  readonly words: Text | Phrase;
  readonly solved: Solved;
  /** The step that the message came from. */
  readonly from?: Step | undefined;
}

/** A message in the words of the form. Each field or job that it names is a link, except on paper. */
export function Said({ words, solved, from }: Props): ReactElement {
  const leadTo = useContext(LeadToField);
  const go = useContext(PaneContext)?.go;
  return (
    <>
      {spoken(words, solved, from).map((part, i) => {
        if (typeof part === "string") return part;
        const { label, field, job } = part;
        const follow = leadTo && (field ? () => leadTo(field) : job && go && (() => go(job.id)));
        // A span wraps with the sentence, as a button would not.
        return follow ? (
          <Link key={i} as="span" inline data-leads-to={field ?? job?.id} onClick={follow}>
            {label}
          </Link>
        ) : (
          <i key={i}>{label}</i>
        );
      })}
    </>
  );
}
