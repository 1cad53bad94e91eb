import { Button, Spinner } from "@fluentui/react-components";
import { ArrowLeft20Regular, Home20Regular } from "@fluentui/react-icons";
import { type ReactElement, type ReactNode, Suspense, useEffect, useRef } from "react";
import { type Text, text } from "../../functions/language.js";
import { LOADING } from "../words.js";
import { Boundary } from "./boundary.js";
import { usePane } from "./pane-context.js";

const BACK = text("Back");
const HOME = text("All jobs");

interface Props {
  readonly title: Text;
  readonly onBack: () => void;
  /** Set where Back doesn't lead there. */
  readonly onHome: (() => void) | undefined;
  readonly children: ReactNode;
}

/** A screen's heading and its way back. The heading takes the focus, so that a screen reader announces it. */
export function Page(props: Props): ReactElement {
  const { language } = usePane();
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);
  return (
    <>
      <div className="page-head">
        <Button
          appearance="subtle"
          icon={<ArrowLeft20Regular />}
          aria-label={BACK[language]}
          title={BACK[language]}
          onClick={props.onBack}
          data-action="back"
        />
        <h1 ref={heading} tabIndex={-1}>
          {props.title[language]}
        </h1>
        {props.onHome && (
          <Button
            appearance="subtle"
            icon={<Home20Regular />}
            aria-label={HOME[language]}
            title={HOME[language]}
            onClick={props.onHome}
            data-action="home"
          />
        )}
      </div>
      <Boundary language={language}>
        <Suspense fallback={<Spinner className="page-body" size="small" aria-label={LOADING[language]} />}>
          {props.children}
        </Suspense>
      </Boundary>
    </>
  );
}
