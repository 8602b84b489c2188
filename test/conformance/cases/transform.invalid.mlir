transform.sequence failures(propagate) {
^bb0(%op: !transform.any_op):
  %0 = transform.structured.generalize %op : !transform.any_op
}

// -----

transform.sequence failures(propagate) {
^bb0(%op: !transform.any_op):
  %0 = transform.structured.split %op after x {dimension = 0} : !transform.any_op
}

// -----

transform.sequence failures(propagate) {
^bb0(%op: !transform.any_op):
  %0 = transform.get_result %op[] : (!transform.any_op) -> !transform.any_value
}

// -----

transform.sequence failures(propagate) {
^bb0(%op: !transform.any_op):
  %0 = transform.apply_registered_pass "p" with options = {a = 1, a = 2} to %op : (!transform.any_op) -> !transform.any_op
}

// -----

transform.sequence failures(propagate) {
^bb0(%op: !transform.any_op):
  %0 = transform.apply_registered_pass "p" with options = {a = #transform.param_operand<index = 0>} to %op : (!transform.any_op) -> !transform.any_op
}

// -----

transform.sequence failures(propagate) {
^bb0(%op: !transform.any_op):
  %0:3 = transform.structured.multitile_sizes %op {dimension = 0, target_size = 4} : (!transform.any_op) -> ()
}
