async.func private @outside(f32) -> !async.value<f32>
async.func @run(%t: !async.token, %v: !async.value<f32>) -> !async.token {
  %0 = async.execute {
    async.yield
  }
  %1, %2:2 = async.execute [%t, %0] (%v as %x: !async.value<f32>) -> (!async.value<f32>, !async.value<f32>) attributes {t.note} {
    async.yield %x, %x : f32, f32
  }
  %3, %4 = async.execute -> !async.value<i1> {
    %c = arith.constant true
    async.yield %c : i1
  }
  async.await %1 : !async.token
  %5 = async.await %2#1 : !async.value<f32>
  return
}
