// TypeScript for the entries of `DialectAttributes` and `DialectTypes` tables. Works over either prelude. Like
// BytecodeBase.td, it cannot share a file with the rest of ODS.

#ifndef ODSGEN_BYTECODE_FIELDS_TD
#define ODSGEN_BYTECODE_FIELDS_TD

include "mlir/IR/BytecodeBase.td"

// `TSCode<"...">.expr` goes wherever an entry takes C++. `$name` is a member that has been read, and `$_val` is the
// value that is being written.
class TSCode<code source> {
  string expr = "@ts<>{" # source # "}@";
}

// A field with TypeScript codecs. `read` reads from `$_reader`. `write` writes `$_getter`, the parameter's value, to
// `$_writer`.
class TSField<code read, code write> : Bytecode<TSCode<read>.expr, "$_args", TSCode<write>.expr>;

#endif
