func.func @branches(%c: i1, %i: i8, %w: i64) {
  cf.cond_br %c weights([3, 0]), ^a(%i : i8), ^b
^a(%x: i8):
  cf.switch %i : i8, [default: ^b, -1: ^a(%x : i8), 4: ^c(%i, %c : i8, i1)] {note}
^b:
  cf.switch %i : i8, [default: ^c(%i, %c : i8, i1)]
^c(%y: i8, %z: i1):
  cf.switch %w : i64, [default: ^b, -5: ^d]
^d:
  cf.switch %c : i1, [default: ^b, 1: ^d, 0: ^b]
}
