// A diagnostic is thrown where C++ would report it. `<<` adds to its text.

class Diagnostic `entity: @Message` {
  Diagnostic &append(auto... parts) { return (*this << ... << parts); }
  Diagnostic &attachNote(optional<Location> place = nullopt) `do $.attachNote($place)`;
};

class InFlightDiagnostic `entity: @InFlightError` : Diagnostic {
  InFlightDiagnostic append(auto... parts) { return (*this << ... << parts); }
  operator LogicalResult() { `throw $`; return failure(); }
  void report() `throw $`;
};

InFlightDiagnostic emitError(Location place, Twine text = "") { return diagnostic("@errorAt($place, $message)", text); }
DebugStream &emitWarning(Location place, Twine text = "") `undefined`;
DebugStream &emitRemark(Location place, Twine text = "") `undefined`;
LogicalResult emitOptionalError(optional<Location> place, Twine text) { if (place) emitError(*place, text); return failure(); }
void llvm_unreachable(auto... why) `throw @unreachable()`;
void report_fatal_error(Twine text, auto... rest) `throw @invalid($text)`;
void reportFatalInternalError(Twine text) `throw @invalid($text)`;
void abort() `throw @unreachable()`;
