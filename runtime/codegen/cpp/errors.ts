// C++ reports a diagnostic and then returns a failure. Translated code throws the diagnostic instead.
import {
  type Diagnostic,
  type DiagnosticError,
  formatDiagnostic,
  invalid,
  PlacedError,
} from "../../core/diagnostics.js";
import type { Location } from "../../core/location.js";
import type { Operation } from "../../ir/operation.js";

/** A diagnostic or a note that text can still be appended to. */
export interface Message {
  add(text: string): this;
  attachNote(place?: Location): Message;
}

interface Draft extends Diagnostic {
  message: string;
  notes: Diagnostic[];
}

export type InFlightError = DiagnosticError & Message;

/** Lets more be written to an error before it is thrown. */
export function inFlight(error: DiagnosticError): InFlightError {
  const [first] = error.diagnostics;
  const whole: Draft = { ...first, notes: [...(first.notes ?? [])] };
  const writingTo = <Target extends object>(draft: Draft, target: Target): Target & Message => {
    const message: Target & Message = Object.assign(target, {
      add(text: string) {
        draft.message += text;
        error.message = formatDiagnostic(whole);
        return message;
      },
      attachNote(place?: Location) {
        const located = place?.context.diagnostic("note", "", place.position);
        const note: Draft = { severity: "note", message: "", ...located, notes: [] };
        whole.notes.push(note);
        return writingTo(note, {});
      },
    });
    return message;
  };
  return writingTo(whole, Object.assign(error, { diagnostics: [whole] }));
}

export const opError = (op: Operation, text: string): InFlightError => inFlight(op.error(text));

export function errorAt({ context, position }: Location, text: string): InFlightError {
  return inFlight(position ? new PlacedError([context.diagnostic("error", text, position)]) : invalid(text));
}

/** The error for C++ that returns `failure()` without a diagnostic. */
export const failure = (): DiagnosticError => invalid("this is not valid here");

export const unreachable = (): DiagnosticError => invalid("the dialect's C++ does not allow for this case");
