// MLIR's, LLVM's and the standard API, as C++ headers of our own. They are read as any other C++ is, so overloads,
// default arguments and templates need nothing more. Every function is inlined where it is called.
//
// TypeScript stands between backticks, as a function's whole body, as an expression, or as a field's path. In it:
//   $        the object            $name    a parameter or a variable     &$name   a `Ref` to one
//   #T       the class of a type   %T       its TypeScript type           @name    a name of the runtime
//   $context the `Context`         `do ...` has an effect                 `throw ...` never returns
// After a class's head it gives the class's TypeScript type, and whether the class is a `value:` or an `entity:`.
// An `auto` parameter takes its argument as it is. names/fundamental-types.ts has the words `Size`, `Checked` and so on.
import { Index } from "../names/declaration-index.js";
import { outline } from "../syntax/outline.js";
import { preprocess } from "../syntax/preprocess.js";
import algorithms from "./algorithms.h";
import attributes from "./attributes.h";
import builders from "./builders.h";
import containers from "./containers.h";
import diagnostics from "./diagnostics.h";
import ir from "./ir.h";
import numbers from "./numbers.h";
import strings from "./strings.h";
import types from "./types.h";

const HEADERS = [numbers, containers, strings, algorithms, diagnostics, types, attributes, ir, builders];

let index: Index | undefined;

export function libraryIndex(): Index {
  index ??= new Index(outline({ text: preprocess(HEADERS.join("\n")), origin: "library" }));
  return index;
}
