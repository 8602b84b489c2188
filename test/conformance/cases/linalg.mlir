#trait = {indexing_maps = [affine_map<(i, j) -> (i, j)>], iterator_types = ["parallel", "reduction"]}
func.func @structured(%a: tensor<4x4xf32>, %b: tensor<4xf32>, %m: memref<4x4xf32>, %i: tensor<4x4xi1>, %c: tensor<4x4x4xf32>) {
  %0 = linalg.map { arith.addf {fastmath = #arith.fastmath<fast>, x} } ins(%a, %a : tensor<4x4xf32>, tensor<4x4xf32>) outs(%a : tensor<4x4xf32>) {foo}
  %1 = linalg.map ins(%a, %a : tensor<4x4xf32>, tensor<4x4xf32>) outs(%a : tensor<4x4xf32>) {foo} (%x: f32, %y: f32, %z: f32) { %s = arith.addf %y, %x : f32
  linalg.yield %s {a} : f32 }
  %11 = linalg.map outs(%a : tensor<4x4xf32>) (%z: f32) { %s = arith.constant 1.0 : f32
  linalg.yield %s : f32 }
  %12 = linalg.map ins(%a : tensor<4x4xf32>) outs(%a : tensor<4x4xf32>) (%y: f32, %z: f32) { %s = arith.addf %y, %z : f32
  linalg.yield %s : f32 }
  %13 = linalg.map ins(%a : tensor<4x4xf32>) outs(%a : tensor<4x4xf32>) (%y: f32, %z: f32) { %s = arith.negf %y : f32
  linalg.yield %y : f32 }
  %14 = linalg.map {arith.cmpf {predicate = 1}} ins(%a, %a : tensor<4x4xf32>, tensor<4x4xf32>) outs(%i : tensor<4x4xi1>)
  %15 = linalg.map {arith.select} ins(%i, %a, %a : tensor<4x4xi1>, tensor<4x4xf32>, tensor<4x4xf32>) outs(%a : tensor<4x4xf32>)
  %2 = linalg.reduce { arith.addf } ins(%a : tensor<4x4xf32>) outs(%b : tensor<4xf32>) dimensions = [1] {foo}
  %21 = linalg.reduce ins(%a : tensor<4x4xf32>) outs(%b : tensor<4xf32>) dimensions = [1] {foo} (%y: f32, %z: f32) { %s = arith.addf %y, %z : f32
  linalg.yield %s : f32 }
  %22:2 = linalg.reduce ins(%a,%a : tensor<4x4xf32>,tensor<4x4xf32>) outs(%b,%b : tensor<4xf32>,tensor<4xf32>) dimensions = [1] (%y: f32, %z: f32, %u: f32, %v: f32) {  linalg.yield %y,%z : f32,f32 }
  %3 = linalg.transpose ins(%a : tensor<4x4xf32>) outs(%a : tensor<4x4xf32>) permutation = [1, 0] {foo}
  %4 = linalg.broadcast ins(%b : tensor<4xf32>) outs(%a : tensor<4x4xf32>) dimensions = [1] {foo}
  %5 = linalg.matmul <{cast = #linalg.type_fn<cast_signed>}> {foo} ins(%a, %a : tensor<4x4xf32>, tensor<4x4xf32>) outs(%a : tensor<4x4xf32>) -> tensor<4x4xf32>
  %51 = linalg.matmul indexing_maps = [affine_map<(a,b,c)->(c,a)>,affine_map<(a,b,c)->(c,b)>,affine_map<(a,b,c)->(a,b)>] {foo} ins(%a, %a : tensor<4x4xf32>, tensor<4x4xf32>) outs(%a : tensor<4x4xf32>) {bar} -> tensor<4x4xf32>
  %52 = linalg.contract indexing_maps = [affine_map<(a,b,c)->(c,a)>,affine_map<(a,b,c)->(c,b)>,affine_map<(a,b,c)->(a,b)>] {foo} ins(%a, %a : tensor<4x4xf32>, tensor<4x4xf32>) outs(%a : tensor<4x4xf32>) -> tensor<4x4xf32>
  %53 = linalg.batch_reduce_matmul indexing_maps = [affine_map<(x,a,b,c)->(x,c,a)>,affine_map<(x,a,b,c)->(x,c,b)>,affine_map<(x,a,b,c)->(a,b)>] {foo} ins(%c, %c : tensor<4x4x4xf32>, tensor<4x4x4xf32>) outs(%a : tensor<4x4xf32>) -> tensor<4x4xf32>
  %54 = linalg.batch_matmul indexing_maps = [affine_map<(x,a,b,c)->(x,c,a)>,affine_map<(x,a,b,c)->(x,c,b)>,affine_map<(x,a,b,c)->(x,a,b)>] {foo} ins(%c, %c : tensor<4x4x4xf32>, tensor<4x4x4xf32>) outs(%c : tensor<4x4x4xf32>) -> tensor<4x4x4xf32>
  %6 = linalg.elementwise kind=#linalg.elementwise_kind<exp> {foo} ins(%a : tensor<4x4xf32>) outs(%a : tensor<4x4xf32>) -> tensor<4x4xf32>
  %61 = linalg.elementwise kind=#linalg.elementwise_kind<exp> indexing_maps = [affine_map<(a,b)->(b,a)>, affine_map<(a,b)->(a,b)>] {foo} ins(%a : tensor<4x4xf32>) outs(%a : tensor<4x4xf32>) -> tensor<4x4xf32>
  %7 = linalg.generic {indexing_maps = [affine_map<(a)->(a)>], iterator_types = ["parallel"], doc = "x", library_call = "y", foo} outs(%b : tensor<4xf32>) attrs = {bar} { ^bb0(%x: f32): linalg.yield %x : f32 } -> tensor<4xf32>
  %71:2 = linalg.generic {indexing_maps = [affine_map<(a)->(a)>,affine_map<(a)->(a)>], iterator_types = ["parallel"]} outs(%b,%b : tensor<4xf32>,tensor<4xf32>) { ^bb0(%x: f32,%y:f32): linalg.yield %x,%y : f32,f32 } -> (tensor<4xf32>,tensor<4xf32>)
  %9 = linalg.map { arith.addi } ins(%i, %i : tensor<4x4xi1>, tensor<4x4xi1>) outs(%i : tensor<4x4xi1>)
  linalg.map { math.exp } ins(%m : memref<4x4xf32>) outs(%m : memref<4x4xf32>)
  linalg.transpose ins(%m : memref<4x4xf32>) outs(%m : memref<4x4xf32>) permutation = [1, 0]
  linalg.generic #trait outs(%m : memref<4x4xf32>) {
  ^bb0(%x: f32):
    %d = linalg.index 1 : index
    linalg.yield %x : f32
  }
  return
}

// -----

func.func @relayout(%flat: tensor<?x8xf32>, %tiled: tensor<2x?x?x4xf32>, %n: index, %zero: f32) {
  %0 = linalg.pack %flat padding_value(%zero : f32) outer_dims_perm = [1, 0] inner_dims_pos = [0, 1] inner_tiles = [%n, 4] into %tiled : tensor<?x8xf32> -> tensor<2x?x?x4xf32>
  %1 = linalg.unpack %0 outer_dims_perm = [1, 0] inner_dims_pos = [0, 1] inner_tiles = [%n, 4] into %flat {note} : tensor<2x?x?x4xf32> -> tensor<?x8xf32>
  %2 = linalg.softmax dimension(1) ins(%1 : tensor<?x8xf32>) outs(%flat : tensor<?x8xf32>) -> tensor<?x8xf32>
  return
}
