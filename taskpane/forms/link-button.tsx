import { ToggleButton } from "@fluentui/react-components";
import { Link16Filled, Link16Regular } from "@fluentui/react-icons";
import { type ReactElement, useState } from "react";
import { cellCount } from "../../functions/cells/address.js";
import { parseNumber } from "../../functions/cells/number-text.js";
import { text } from "../../functions/language.js";
import { phrase, say } from "../../functions/messages/phrase.js";
import { newId, withLink, withTyped } from "../designs/design.js";
import type { DesignInHand } from "../designs/use-design.js";
import { type Field, isSeries } from "../model/fields.js";
import { Message } from "../shell/message.js";
import { usePane } from "../shell/pane-context.js";
import { MOST_CELLS } from "../workbook/read-cells.js";
import { cellAt, type SheetArea, type Workbook } from "../workbook/workbook.js";

const WORDS = {
  bind: text("Take from the selected cell: {label}"),
  show: text("Show its cell: {label}"),
  oneCell: text("Select one cell first."),
  tooMany: text("Select only the cells that hold the values."),
};

/** A column of readings is often selected with its heading. */
async function withoutHeading(workbook: Workbook, area: SheetArea): Promise<SheetArea> {
  const { value } = (await workbook.read(cellAt(area)))[0]?.[0] ?? {};
  if (typeof value !== "string" || parseNumber(value) || cellCount(area) === 1) return area;
  return area.rows > 1
    ? { ...area, row: area.row + 1, rows: area.rows - 1 }
    : { ...area, column: area.column + 1, columns: area.columns - 1 };
}

interface Props {
  readonly field: Field;
  /** That of a plain number in the cell, where the field shows another than its usual one. */
  readonly unit?: string | undefined;
  /** The cells that it follows. */
  readonly source: SheetArea | undefined;
  /** Such a field can't be let go, since the block's formulas would go on reading its cell. */
  readonly isInBlock: boolean;
  readonly onChange: DesignInHand["change"];
}

/** Has a field follow the selected cell, or lets it go again. */
export function LinkButton({ field, unit, source, isInBlock, onChange }: Props): ReactElement {
  const { workbook, language } = usePane();
  const [isRefused, setRefused] = useState(false);
  const { name, label } = field;
  const series = isSeries(field);
  const words = say(phrase(isInBlock ? WORDS.show : WORDS.bind, { label }), language);

  async function toggle(): Promise<void> {
    if (source && isInBlock) return workbook.select(source);
    if (source) return onChange((design) => withLink(design, name, undefined));
    const selected = await workbook.selection().catch(() => undefined);
    const fits = selected !== undefined && cellCount(selected) <= (series ? MOST_CELLS : 1);
    setRefused(!fits);
    if (!fits) return;
    const mark = newId();
    await workbook.mark({ [mark]: series && !field.columns ? await withoutHeading(workbook, selected) : selected });
    onChange((design) => withLink(withTyped(design, { [name]: "" }), name, { mark, ...(unit && { unit }) }));
  }

  return (
    <>
      <ToggleButton
        appearance="subtle"
        size="small"
        className="bind"
        checked={!!source}
        icon={source ? <Link16Filled /> : <Link16Regular />}
        aria-label={words}
        title={words}
        onClick={() => void toggle().catch(() => setRefused(true))}
        onBlur={() => setRefused(false)}
      />
      {isRefused && (
        <div role="alert">
          <Message tone="advice">{(series ? WORDS.tooMany : WORDS.oneCell)[language]}</Message>
        </div>
      )}
    </>
  );
}
