func.func @names() {
  %0 = arith.constant true
  %1 = arith.constant 0 : i1
  %2 = arith.constant 255 : i8
  %3 = arith.constant -4 : index
  %4 = arith.constant 1.5 : f16
  %5 = arith.constant dense<1> : vector<[4]xi32>
  %6 = arith.constant {note} 0 : i0
  %7 = arith.constant 340282366920938463463374607431768211 : i129
  %8 = arith.constant dense<[1, 2]> : tensor<2xui8>
  return
}
// -----
func.func @several_results(%a: i32) {
  %0:2 = arith.addui_extended %a, %a : i32, i1
  %1:2 = arith.mulsi_extended %a, %a : i32
  %2:2 = arith.mului_extended %0#0, %1#1 : i32
  return
}
// -----
func.func @scalable_sizes(%n: index) {
  %scale = vector.vscale
  %four = arith.constant 4 : index
  %eight = index.constant 8
  %0 = arith.muli %four, %scale : index
  %1 = arith.muli %scale, %eight : index
  %2 = arith.muli %scale, %n : index
  return
}
// -----
func.func @choose(%c: i1, %mask: vector<[2]xi1>, %v: vector<[2]xf32>, %t: tensor<*xi8>) {
  %0 = arith.select %c, %v, %v {note} : vector<[2]xf32>
  %1 = arith.select %mask, %v, %0 : vector<[2]xi1>, vector<[2]xf32>
  %2 = arith.select %c, %c, %c : i1, i1
  %3 = arith.cmpi slt, %t, %t : tensor<*xi8>
  %4 = arith.select %3, %t, %t : tensor<*xi1>, tensor<*xi8>
  %5 = math.isnan %v : vector<[2]xf32>
  return
}
// -----
func.func @casts(%i: i16, %f: f16, %m: memref<2xi32>, %s: f8E8M0FNU) {
  %0 = arith.extsi %i : i16 to i32
  %1 = arith.trunci %i overflow<nsw> : i16 to i1
  %2 = arith.bitcast %f : f16 to bf16
  %3 = arith.index_cast %m : memref<2xi32> to memref<2xindex>
  %4 = arith.truncf %f downward : f16 to f8E5M2
  %5 = arith.scaling_extf %f, %s : f16, f8E8M0FNU to f32
  %6 = arith.scaling_truncf %f, %s : f16, f8E8M0FNU to f4E2M1FN
  return
}
