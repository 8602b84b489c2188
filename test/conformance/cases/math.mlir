func.func @floats(%x: f32, %v: vector<[2]xf16>, %t: tensor<?x3xf64>, %n: i32) {
  %0 = math.sqrt %x fastmath<nnan, ninf> : f32
  %1 = math.fma %v, %v, %v : vector<[2]xf16>
  %2 = math.atan2 %t, %t {ext.note} : tensor<?x3xf64>
  %3 = math.fpowi %x, %n fastmath<fast> : f32, i32
  %4 = math.isinf %t : tensor<?x3xf64>
  %5 = math.isnormal %x : f32
  %6:2 = math.sincos %v : vector<[2]xf16>
  %7 = math.clampf %x to [%0, %3] : f32
  return
}

// -----

func.func @integers(%n: i32, %v: vector<4xi8>) {
  %0 = math.ctpop %v : vector<4xi8>
  %1 = math.ipowi %n, %n : i32
  %2 = math.absi %1 : i32
  return
}
