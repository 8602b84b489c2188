// Loads the dialect whose result types are inferred below.
%zero = arith.constant 0 : i8

pdl_interp.func @walk(%root: !pdl.operation, %value: !pdl.value {x.note}, %attr: !pdl.attribute) attributes {note} {
  %values = pdl_interp.get_operands of %root : !pdl.range<value>
  %type = pdl_interp.get_value_type of %value : !pdl.type
  %types = pdl_interp.get_value_type of %values : !pdl.range<type>
  %joined = pdl_interp.create_range %type, %types : !pdl.type, !pdl.range<type>
  %again = pdl_interp.create_range %values : !pdl.range<value>
  %none = pdl_interp.create_range : !pdl.range<value>
  %fixed = pdl_interp.create_types [i1, f16]
  %a = pdl_interp.create_operation "x.bare"
  %b = pdl_interp.create_operation "arith.addi" -> <inferred>
  %c = pdl_interp.create_operation "x.full"(%value : !pdl.value) {"p" = %attr, "q" = %attr} -> (%type, %joined : !pdl.type, !pdl.range<type>) {note}
  %d = pdl_interp.create_operation "x.attributes" {"p" = %attr}
  %users = pdl_interp.get_users of %value : !pdl.value
  pdl_interp.foreach %user : !pdl.operation in %users {
    pdl_interp.check_operation_name of %user is "x.user" -> ^hit, ^next
  ^hit:
    pdl_interp.erase %user
    pdl_interp.branch ^next
  ^next:
    pdl_interp.continue
  } {note} -> ^switch
^switch:
  pdl_interp.switch_operand_count of %root to dense<[1, 2]> : vector<2xi32>(^done, ^done) -> ^done
^done:
  pdl_interp.finalize
}
