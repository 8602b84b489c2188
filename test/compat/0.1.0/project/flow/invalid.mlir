flow.start @nobody
// -----
%0 = flow.const 1 {flow.hot = 3}
// -----
flow.task private @f(!flow.grid<1x2x3x4>)
// -----
%g = flow.paint <0 0> [1] 8 in 3 of 2 : <4>
// -----
flow.task @f(%x: i7) {
  %0 = flow.add %x, %x : i7
  flow.yield
}
// -----
flow.task @f(%x: i7) {
  "flow.slice"(%x) <{static_offsets = array<i64: -9223372036854775808>}> : (i7) -> ()
  flow.yield
}
// -----
flow.task @f(%n: index) {
  %0 = flow.count %i = %n to %n step %n with(%a = %n) -> index {
    flow.yield
  }
  flow.yield
}
// -----
flow.task @f(%n: index) {
  flow.goto ^next(%n : index)
^next(%x: i32):
  flow.yield
}
