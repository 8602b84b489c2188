!op = !transform.any_op
!int = !transform.param<i64>
module attributes {transform.with_named_sequence} {
  transform.named_sequence private @declared(!op {transform.readonly}) -> !op
  transform.named_sequence @match(%op: !op {transform.readonly}) -> !op attributes {note} {
    transform.yield %op : !op
  }
  transform.named_sequence @act(%op: !op {transform.readonly}) {
    transform.yield
  }
  transform.named_sequence @match_two(%op: !op {transform.readonly}, %n: !int {transform.readonly}) -> !op {
    transform.yield %op : !op
  }
  transform.named_sequence @act_two(%op: !op {transform.readonly}) -> (!op, !op) {
    transform.yield %op, %op : !op, !op
  }
  transform.named_sequence @main(%op: !op {transform.consumed}, %n: !int {transform.readonly}) {
    %0 = transform.foreach_match in %op @match -> @act, @declared -> @act : (!op) -> !op
    %1:3 = transform.foreach_match restrict_root flatten_results in %0, %n @match_two -> @act_two {note} : (!op, !int) -> (!op, !op, !op)
    transform.yield
  }
}

// -----

!op = !transform.any_op
!int = !transform.param<i64>
!value = !transform.any_value
transform.sequence failures(propagate) {
^bb0(%op: !op, %n: !int, %v: !value):
  %0 = sequence %op : !op -> !op failures(suppress) attributes {note} {
  ^bb0(%inner: !op):
    yield %inner : !op
  }
  sequence %op, %n, %v : !op, !int, !value failures(propagate) {
  ^bb0(%a: !op, %b: !int, %c: !value):
  }
  sequence %op, %n : (!op, !int) failures(propagate) {
  ^bb0(%a: !op, %b: !int):
  }
  %1 = get_operand %op[all] : (!op) -> !value
  %2 = get_result %op[0, -1] : (!op) -> !value
  %3 = get_result %op[except(2)] : (!op) -> !value
  %4 = apply_registered_pass "cse" to %op : (!op) -> !op
  %5 = apply_registered_pass "a" with options = {z = %n, "a-b" = [1, [%n], "s"], flag = true} to %4 : (!op, !int, !int) -> !op
  %6 = apply_registered_pass "b" with options = {} to %5 : (!op) -> !op
  transform.tune.alternatives<"free"> { transform.yield }, { transform.yield }
  transform.tune.alternatives<"fixed"> selected_region = 1 { transform.yield }, { transform.yield }
  transform.tune.alternatives<"given"> selected_region = %n : !int { transform.yield }
}

// -----

!op = !transform.any_op
!int = !transform.param<i64>
transform.sequence failures(propagate) {
^bb0(%op: !op, %n: !int):
  %0 = transform.structured.generalize %op : (!op) -> !op
  %1 = transform.structured.split %0 after 8 {dimension = 1} : !op
  %2 = transform.structured.split %1 after %n {dimension = 0, multiway} : !op, !int
  %3:3 = transform.structured.multitile_sizes %2 {dimension = 0, target_size = 4} : (!op) -> !int
  %4:2 = transform.structured.continuous_tile_sizes %2 {dimension = 0, target_size = 4} : (!op) -> !op
  %5:4 = transform.structured.tile_using_for %2 tile_sizes [2, 0, [4], %n] interchange = [1, 0] : (!op, !int) -> (!op, !op, !op, !op)
  %6:2 = transform.structured.tile_using_forall %5#0 num_threads [2, %n] (mapping = [#gpu.thread<x>, #gpu.thread<y>]) : (!op, !int) -> (!op, !op)
  %7:2 = transform.structured.tile_using_forall %6#0 tile_sizes *(%n) : (!op, !int) -> (!op, !op)
  %8:3 = transform.structured.pad %7#0 pad_to_multiple_of [%n, 4] {padding_dimensions = [0, 1]} : (!op, !int) -> (!op, !op, !op)
  %9:3 = transform.structured.pad %8#0 {copy_back_op = "linalg.copy"} : (!op) -> (!op, !op, !op)
  %10 = transform.structured.pack %9#0 packed_sizes = [2, %op] : (!op, !op) -> !op
  %11:2 = transform.structured.fuse %10 tile_sizes [4, 0] interchange [1, 0] {apply_cleanup} : (!op) -> (!op, !op)
  transform.structured.vectorize %11#0 vector_sizes [[4], %n] : !op, !int
  transform.structured.vectorize %11#1 : !op
}

// -----

!op = !transform.any_op
!int = !transform.param<i64>
transform.sequence failures(propagate) {
^bb0(%op: !op):
  transform.match.structured %op : !op {
  ^bb0(%it: !op):
    transform.match.structured.dim %it[all] {parallel} : !op
    transform.match.structured.input %it[except(0, -1)] {permutation} : !op
    transform.match.structured.yield
  }
  %0 = transform.match.structured failures(suppress) %op : (!op) -> !int {
  ^bb0(%it: !op):
    %size = transform.match.structured.dim %it[0, 1] : (!op) -> !int
    transform.match.structured.yield %size : !int
  }
  %1:2 = transform.match.structured %op : (!op) -> (!op, !op) {
  ^bb0(%it: !op):
    %init = transform.match.structured.init %it[0] : (!op) -> !op
    transform.match.structured.yield %it, %init : !op, !op
  }
}

// -----

transform.with_pdl_patterns {
^bb0(%root: !pdl.operation):
  sequence %root : !pdl.operation failures(propagate) {
  ^bb0(%op: !pdl.operation):
    %0 = pdl_match @any in %op : (!pdl.operation) -> !pdl.operation
    %1 = foreach %0 : !pdl.operation -> !transform.any_op {
    ^bb0(%each: !pdl.operation):
      %cast = transform.cast %each : !pdl.operation to !transform.any_op
      transform.yield %cast : !transform.any_op
    }
  }
  pdl.pattern @any : benefit(1) {
    %op = operation
    rewrite %op with "transform.dialect"
  }
}
