import { CommandType, type ICommandInfo, type IExecutionOptions } from "@univerjs/presets";

/** Whether a command changed the workbook itself. Results don't count: they are calculated afresh on opening. */
export function isEdit({ id, type, options }: ICommandInfo & { options?: IExecutionOptions }): boolean {
  return type === CommandType.MUTATION && !options?.onlyLocal && /^sheet\.|-defined-name$/.test(id);
}

/** The grid makes these by itself, and no file records them. */
const LEAVES_NO_TRACE = /\.(empty|set-worksheet-(row-auto-height|row-count|column-count))$/;

export const leavesTrace = (command: ICommandInfo): boolean => isEdit(command) && !LEAVES_NO_TRACE.test(command.id);
