import {
  Input,
  Link,
  Menu,
  MenuButton,
  MenuDivider,
  MenuItem,
  MenuItemRadio,
  MenuList,
  MenuPopover,
  MenuTrigger,
} from "@fluentui/react-components";
import { type ReactElement, useEffect, useRef, useState } from "react";
import type { Text } from "../../functions/language.js";
import { phrase, quoted, say } from "../../functions/messages/phrase.js";
import { hasOwnValues } from "../model/example.js";
import type { Job } from "../model/job.js";
import { Message } from "../shell/message.js";
import { usePane } from "../shell/pane-context.js";
import { Question } from "../shell/question.js";
import { exampleDesign } from "./carry.js";
import { caughtUp } from "./contents.js";
import { copyOf } from "./design.js";
import { type DesignInHand, useLibrary } from "./use-design.js";
import { DESIGN_WORDS as WORDS } from "./words.js";
import "./designs.css";

const LONGEST_NAME = 80;

export function StoreNotice(): ReactElement | undefined {
  const { language } = usePane();
  const { trouble } = useLibrary().store;
  const words = trouble && (trouble.is === "newer" ? WORDS.newer : phrase(WORDS.unsaved, trouble));
  return (
    words && (
      <div role="alert">
        <Message tone="fail">{say(words, language)}</Message>
      </div>
    )
  );
}

function NameBox({ name, onDone }: { name: string; onDone: (name: string) => void }): ReactElement {
  const { language } = usePane();
  const box = useRef<HTMLInputElement>(null);
  // The closing menu hands the focus back first.
  useEffect(() => {
    const timer = setTimeout(() => box.current?.select());
    return () => clearTimeout(timer);
  }, []);
  return (
    <Input
      ref={box}
      autoFocus
      size="small"
      name="design-name"
      defaultValue={name}
      maxLength={LONGEST_NAME}
      aria-label={WORDS.name[language]}
      onBlur={({ target }) => onDone(target.value.trim() || name)}
      onKeyDown={({ key, currentTarget }) => {
        if (key === "Escape") currentTarget.value = name;
        if (key === "Enter" || key === "Escape") currentTarget.blur();
      }}
    />
  );
}

/** Which design a job is showing, and the way to any other. */
export function DesignBar({ job, inHand }: { job: Job; inHand: DesignInHand }): ReactElement {
  const { language } = usePane();
  const library = useLibrary();
  const [doing, setDoing] = useState<"rename" | "remove">();
  const { contents, isUntouched, change } = inHand;
  const { design } = contents;
  const others = library.designs.filter(({ subject }) => subject === design.subject);
  const startEmpty = (): void => library.open(library.blank(job.subject));

  function rename(name: string): void {
    setDoing(undefined);
    if (name !== design.name) change((each) => ({ ...each, name }));
  }

  function remove(): void {
    setDoing(undefined);
    library.remove(design);
  }

  const item = (action: string, words: Text, act: () => void, disabled = false): ReactElement => (
    <MenuItem data-action={action} disabled={disabled} onClick={act}>
      {words[language]}
    </MenuItem>
  );

  return (
    <div className="design-bar" data-untouched={isUntouched}>
      {doing === "rename" ? (
        <NameBox name={design.name} onDone={rename} />
      ) : (
        <Menu checkedValues={{ design: [design.id] }} hasCheckmarks>
          <MenuTrigger disableButtonEnhancement>
            <MenuButton appearance="subtle" size="small" data-action="designs" title={WORDS.designs[language]}>
              <span className="design-name">{isUntouched ? WORDS.example[language] : design.name}</span>
            </MenuButton>
          </MenuTrigger>
          <MenuPopover>
            <MenuList>
              {others.map((each) => (
                <MenuItemRadio key={each.id} name="design" value={each.id} onClick={() => library.open(each)}>
                  {each.name}
                </MenuItemRadio>
              ))}
              {others.length > 0 && <MenuDivider />}
              {item("new-design", WORDS.startEmpty, startEmpty)}
              {item(
                "open-example",
                WORDS.fromExample,
                () =>
                  library.open({
                    ...exampleDesign(library, job, language),
                    isGlance: true,
                  }),
                isUntouched,
              )}
              {item(
                "duplicate",
                WORDS.duplicate,
                () => library.open(copyOf(caughtUp(contents), library.freeName(design.name))),
                isUntouched,
              )}
              {item("rename", WORDS.rename, () => setDoing("rename"))}
              {item("delete", WORDS.remove, () => setDoing("remove"), isUntouched)}
            </MenuList>
          </MenuPopover>
        </Menu>
      )}
      {!doing &&
        !hasOwnValues(contents.givens) &&
        Object.values(contents.givens).some((each) => each?.is === "example") && (
          <Link data-action="start-empty" onClick={startEmpty}>
            {WORDS.startEmpty[language]}
          </Link>
        )}
      {doing === "remove" && (
        <Question
          words={say(phrase(WORDS.sure, { design: quoted(design.name) }), language)}
          answers={[{ action: "confirm-delete", label: WORDS.remove, run: remove }]}
          onCancel={() => setDoing(undefined)}
        />
      )}
      <StoreNotice />
    </div>
  );
}
