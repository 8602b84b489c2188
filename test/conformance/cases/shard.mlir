shard.grid @g(shape = 2x2)
shard.grid @open(shape = ?x4)
func.func @f(%t: tensor<4x4xf32>, %i: index, %n: i64) {
  %s = shard.sharding @g split_axes = [[0], [], [1]] halo_sizes = [1, %n, 0, 0] : !shard.sharding
  %0 = shard.shard %t to %s annotate_for_users : tensor<4x4xf32>
  %1:2 = shard.grid_shape @g : index, index
  %2:2 = shard.process_multi_index on @g : index, index
  %3 = shard.process_linear_index on @g : index
  %4:2 = shard.neighbors_linear_indices on @g[%i, %i] split_axes = [0] : index, index
  %5:2 = shard.shard_shape dims = [4, %i] sharding = %s device = [%i] : index, index
  %6 = shard.all_gather %t on @g grid_axes = [0] gather_axis = 1 : tensor<4x4xf32> -> tensor<4x8xf32>
  %7 = shard.all_reduce %t on @g grid_axes = [0] reduction = max : tensor<4x4xf32> -> tensor<4x4xf32>
  %8 = shard.all_slice %t on @g grid_axes = [0] slice_axis = 1 : tensor<4x4xf32> -> tensor<4x2xf32>
  %9 = shard.all_to_all %t on @g grid_axes = [0] split_axis = 0 concat_axis = 1 : tensor<4x4xf32> -> tensor<2x8xf32>
  %a = shard.broadcast %t on @g grid_axes = [0] root = [%i] : (tensor<4x4xf32>, index) -> tensor<4x4xf32>
  %b = shard.gather %t on @g grid_axes = [0] gather_axis = 0 root = [1] : (tensor<4x4xf32>) -> tensor<8x4xf32>
  %c = shard.recv %t on @g grid_axes = [0] : (tensor<4x4xf32>) -> tensor<4x4xf32>
  %d = shard.reduce %t on @g grid_axes = [0] root = [0] : (tensor<4x4xf32>) -> tensor<4x4xf32>
  %e = shard.reduce_scatter %t on @g grid_axes = [0] scatter_axis = 0 : tensor<4x4xf32> -> tensor<2x4xf32>
  %f = shard.scatter %t on @g grid_axes = [0] scatter_axis = 0 root = [0] : (tensor<4x4xf32>) -> tensor<2x4xf32>
  %g = shard.send %t on @g grid_axes = [0] destination = [1] : (tensor<4x4xf32>) -> tensor<4x4xf32>
  %h = shard.shift %t on @g grid_axes = [0] shift_axis = 0 offset = -1 rotate : tensor<4x4xf32> -> tensor<4x4xf32>
  return
}
