pdl.pattern @fuse : benefit(3) {
  %type = type : i8
  %types = types
  %one = operand : %type
  %rest = operands : %types
  %any = attribute
  %typed = attribute : %type
  %inner = operation "x.inner"(%one, %rest : !pdl.value, !pdl.range<value>) {"a" = %any, "b c" = %typed} -> (%type, %types : !pdl.type, !pdl.range<type>)
  %first = result 0 of %inner
  %all = results of %inner
  %group = results 1 of %inner -> !pdl.range<value>
  %single = pdl.results 0 of %inner -> !pdl.value
  %root = operation(%first, %all, %group, %single : !pdl.value, !pdl.range<value>, !pdl.range<value>, !pdl.value)
  %found = apply_native_constraint "check"(%root : !pdl.operation) : !pdl.attribute
  rewrite %root {
    %values = range %first, %rest : !pdl.value, !pdl.range<value>
    %more = range %types, %type : !pdl.range<type>, !pdl.type
    %none = range : !pdl.range<type>
    %seven = attribute = 7 : i16
    %new = operation "x.new"(%values : !pdl.range<value>) {"k" = %seven} -> (%more, %none : !pdl.range<type>, !pdl.range<type>) {note}
    replace %root with %new
    erase %inner
  }
}

pdl.pattern : benefit(0) {
  %root = operation
  rewrite %root with "external"(%root : !pdl.operation)
}

// -----

func.func private @ranges(!pdl.range<attribute>, !pdl.range<operation>, !pdl.range<type>, !pdl.range<value>)
