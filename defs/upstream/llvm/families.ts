// The members of the attribute families that dialect.td declares.
import type { Attribute, Type } from "odsgen/runtime";

const LOCAL_SCOPES = "subprogram lexical_block lexical_block_file";
const SCOPES = `${LOCAL_SCOPES} common_block compile_unit composite_type derived_type file module namespace`;
const TYPES = "null_type basic_type composite_type derived_type string_type subroutine_type";
const VARIABLES = "local_variable global_variable";
const NODES = `${SCOPES} ${TYPES} ${VARIABLES} annotation imported_entity label subrange generic_subrange`;

function family(prefix: string, members: string): (value: Attribute | Type) => boolean {
  const names = new Set(members.split(" ").map((member) => `llvm.${prefix}_${member}`));
  return (value) => names.has(value.definition.name);
}

export const families = {
  DINodeAttr: family("di", NODES),
  DIScopeAttr: family("di", SCOPES),
  DILocalScopeAttr: family("di", LOCAL_SCOPES),
  DITypeAttr: family("di", TYPES),
  DIVariableAttr: family("di", VARIABLES),
  TBAANodeAttr: family("tbaa", "root type_desc"),
};
