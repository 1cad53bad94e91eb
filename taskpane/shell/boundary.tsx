import { Component, type ReactNode } from "react";
import { type Language, text } from "../../functions/language.js";
import { phrase, say } from "../../functions/messages/phrase.js";
import { detailOf } from "../words.js";
import { Message } from "./message.js";

const FAILED = text("This could not be shown: {detail}");

interface Props {
  readonly language: Language;
  /** A failure is forgotten when this changes. */
  readonly subject?: unknown;
  readonly children: ReactNode;
}

/** Keeps a failure to the part that failed. Without it React would blank the pane, and the forms' contents with it. */
export class Boundary extends Component<Props, { readonly detail?: string }> {
  override state: { readonly detail?: string } = {};

  static getDerivedStateFromError(error: unknown): { detail: string } {
    return { detail: detailOf(error) };
  }

  override componentDidUpdate({ subject }: Props): void {
    if (subject !== this.props.subject && this.state.detail !== undefined) this.setState({ detail: undefined });
  }

  override render(): ReactNode {
    const { detail } = this.state;
    if (detail === undefined) return this.props.children;
    return (
      <div role="alert">
        <Message tone="fail">{say(phrase(FAILED, { detail }), this.props.language)}</Message>
      </div>
    );
  }
}
