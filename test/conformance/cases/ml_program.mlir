ml_program.global private mutable @state : tensor<?xi32>
ml_program.global public @"a table"(dense<4> : tensor<4xi32>) : tensor<?xi32> {note}
ml_program.global nested @outside(#ml_program.extern<i32>) : i32
ml_program.global private @typed(#ml_program.extern : i32) : i32
ml_program.func private @declared(i32) -> i32
ml_program.func @sequential() -> tensor<?xi32> {
  %0 = ml_program.global_load @state : tensor<?xi32>
  %1 = ml_program.global_load_const @"a table" : tensor<?xi32>
  ml_program.global_store @state = %1 : tensor<?xi32>
  cf.br ^next
^next:
  ml_program.return %0 : tensor<?xi32>
}
ml_program.subgraph @graph(%start: !ml_program.token {x.note}) -> !ml_program.token {
  %done = ml_program.global_store_graph @state = %value ordering(%start, %loaded -> !ml_program.token) : tensor<?xi32>
  %value, %loaded = ml_program.global_load_graph @state ordering(() -> !ml_program.token) : tensor<?xi32>
  ml_program.output %done : !ml_program.token
}
