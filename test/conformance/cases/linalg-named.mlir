func.func @fixed_rank(
    %f64: f64,
    %i32: i32,
    %r2_f32: memref<?x?xf32>,
    %r2_i8: memref<?x?xi8>,
    %r2_i32: memref<?x?xi32>,
    %r3_i8: memref<?x?x?xi8>,
    %r3_i32: memref<?x?x?xi32>,
    %i16: i16,
    %r4_i8: memref<?x?x?x?xi8>,
    %r4_i32: memref<?x?x?x?xi32>,
    %r5_i8: memref<?x?x?x?x?xi8>,
    %r5_i32: memref<?x?x?x?x?xi32>,
    %r1_i8: memref<?xi8>,
    %r1_i32: memref<?xi32>,
    %r0_i32: memref<i32>,
    %r6_i32: memref<?x?x?x?x?x?xi32>,
    %r3_f16: memref<?x?x?xf16>,
    %r3_f32: memref<?x?x?xf32>,
    %r1_f32: memref<?xf32>) {
  linalg.fill_rng_2d ins(%f64, %f64, %i32 : f64, f64, i32) outs(%r2_f32 : memref<?x?xf32>)
  linalg.matmul ins(%r2_i8, %r2_i8 : memref<?x?xi8>, memref<?x?xi8>) outs(%r2_i32 : memref<?x?xi32>)
  linalg.batch_matmul ins(%r3_i8, %r3_i8 : memref<?x?x?xi8>, memref<?x?x?xi8>) outs(%r3_i32 : memref<?x?x?xi32>)
  linalg.batch_reduce_matmul ins(%r3_i8, %r3_i8 : memref<?x?x?xi8>, memref<?x?x?xi8>) outs(%r2_i32 : memref<?x?xi32>)
  linalg.quantized_matmul ins(%r2_i8, %r2_i8, %i16, %i16 : memref<?x?xi8>, memref<?x?xi8>, i16, i16) outs(%r2_i32 : memref<?x?xi32>)
  linalg.quantized_batch_matmul ins(%r3_i8, %r3_i8, %i16, %i16 : memref<?x?x?xi8>, memref<?x?x?xi8>, i16, i16) outs(%r3_i32 : memref<?x?x?xi32>)
  linalg.mmt4d ins(%r4_i8, %r4_i8 : memref<?x?x?x?xi8>, memref<?x?x?x?xi8>) outs(%r4_i32 : memref<?x?x?x?xi32>)
  linalg.batch_mmt4d ins(%r5_i8, %r5_i8 : memref<?x?x?x?x?xi8>, memref<?x?x?x?x?xi8>) outs(%r5_i32 : memref<?x?x?x?x?xi32>)
  linalg.matvec ins(%r2_i8, %r1_i8 : memref<?x?xi8>, memref<?xi8>) outs(%r1_i32 : memref<?xi32>)
  linalg.vecmat ins(%r1_i8, %r2_i8 : memref<?xi8>, memref<?x?xi8>) outs(%r1_i32 : memref<?xi32>)
  linalg.batch_matvec ins(%r3_i8, %r2_i8 : memref<?x?x?xi8>, memref<?x?xi8>) outs(%r2_i32 : memref<?x?xi32>)
  linalg.batch_vecmat ins(%r2_i8, %r3_i8 : memref<?x?xi8>, memref<?x?x?xi8>) outs(%r2_i32 : memref<?x?xi32>)
  linalg.dot ins(%r1_i8, %r1_i8 : memref<?xi8>, memref<?xi8>) outs(%r0_i32 : memref<i32>)
  linalg.conv_1d ins(%r1_i8, %r1_i8 : memref<?xi8>, memref<?xi8>) outs(%r1_i32 : memref<?xi32>)
  linalg.conv_2d ins(%r2_i8, %r2_i8 : memref<?x?xi8>, memref<?x?xi8>) outs(%r2_i32 : memref<?x?xi32>)
  linalg.conv_3d ins(%r3_i8, %r3_i8 : memref<?x?x?xi8>, memref<?x?x?xi8>) outs(%r3_i32 : memref<?x?x?xi32>)
  linalg.conv_1d_ncw_fcw {strides = dense<[2]> : tensor<1xi64>, dilations = dense<5> : tensor<1xi64>} ins(%r3_i8, %r3_i8 : memref<?x?x?xi8>, memref<?x?x?xi8>) outs(%r3_i32 : memref<?x?x?xi32>)
  linalg.conv_1d_nwc_wcf {strides = dense<[2]> : tensor<1xi64>, dilations = dense<5> : tensor<1xi64>} ins(%r3_i8, %r3_i8 : memref<?x?x?xi8>, memref<?x?x?xi8>) outs(%r3_i32 : memref<?x?x?xi32>)
  linalg.conv_2d_nchw_fchw {strides = dense<[2, 3]> : tensor<2xi64>, dilations = dense<[1, 6]> : tensor<2xi64>} ins(%r4_i8, %r4_i8 : memref<?x?x?x?xi8>, memref<?x?x?x?xi8>) outs(%r4_i32 : memref<?x?x?x?xi32>)
  linalg.conv_2d_nchw_fchw_q {strides = dense<[2, 3]> : tensor<2xi64>, dilations = dense<[1, 6]> : tensor<2xi64>} ins(%r4_i8, %r4_i8, %i16, %i16 : memref<?x?x?x?xi8>, memref<?x?x?x?xi8>, i16, i16) outs(%r4_i32 : memref<?x?x?x?xi32>)
  linalg.conv_2d_ngchw_fgchw {strides = dense<[2, 3]> : tensor<2xi64>, dilations = dense<[1, 6]> : tensor<2xi64>} ins(%r5_i8, %r5_i8 : memref<?x?x?x?x?xi8>, memref<?x?x?x?x?xi8>) outs(%r5_i32 : memref<?x?x?x?x?xi32>)
  linalg.conv_2d_ngchw_gfchw {strides = dense<[2, 3]> : tensor<2xi64>, dilations = dense<[1, 6]> : tensor<2xi64>} ins(%r5_i8, %r5_i8 : memref<?x?x?x?x?xi8>, memref<?x?x?x?x?xi8>) outs(%r5_i32 : memref<?x?x?x?x?xi32>)
  linalg.conv_2d_ngchw_gfchw_q {strides = dense<[2, 3]> : tensor<2xi64>, dilations = dense<[1, 6]> : tensor<2xi64>} ins(%r5_i8, %r5_i8, %i16, %i16 : memref<?x?x?x?x?xi8>, memref<?x?x?x?x?xi8>, i16, i16) outs(%r5_i32 : memref<?x?x?x?x?xi32>)
  linalg.conv_2d_nhwc_fhwc {strides = dense<[2, 3]> : tensor<2xi64>, dilations = dense<[1, 6]> : tensor<2xi64>} ins(%r4_i8, %r4_i8 : memref<?x?x?x?xi8>, memref<?x?x?x?xi8>) outs(%r4_i32 : memref<?x?x?x?xi32>)
  linalg.conv_2d_nhwc_fhwc_q {strides = dense<[2, 3]> : tensor<2xi64>, dilations = dense<[1, 6]> : tensor<2xi64>} ins(%r4_i8, %r4_i8, %i16, %i16 : memref<?x?x?x?xi8>, memref<?x?x?x?xi8>, i16, i16) outs(%r4_i32 : memref<?x?x?x?xi32>)
  linalg.conv_2d_nhwc_hwcf {strides = dense<[2, 3]> : tensor<2xi64>, dilations = dense<[1, 6]> : tensor<2xi64>} ins(%r4_i8, %r4_i8 : memref<?x?x?x?xi8>, memref<?x?x?x?xi8>) outs(%r4_i32 : memref<?x?x?x?xi32>)
  linalg.conv_2d_nhwc_hwcf_q {strides = dense<[2, 3]> : tensor<2xi64>, dilations = dense<[1, 6]> : tensor<2xi64>} ins(%r4_i8, %r4_i8, %i16, %i16 : memref<?x?x?x?xi8>, memref<?x?x?x?xi8>, i16, i16) outs(%r4_i32 : memref<?x?x?x?xi32>)
  linalg.conv_2d_nhwgc_gfhwc {strides = dense<[2, 3]> : tensor<2xi64>, dilations = dense<[1, 6]> : tensor<2xi64>} ins(%r5_i8, %r5_i8 : memref<?x?x?x?x?xi8>, memref<?x?x?x?x?xi8>) outs(%r5_i32 : memref<?x?x?x?x?xi32>)
  linalg.conv_2d_nhwgc_gfhwc_q {strides = dense<[2, 3]> : tensor<2xi64>, dilations = dense<[1, 6]> : tensor<2xi64>} ins(%r5_i8, %r5_i8, %i16, %i16 : memref<?x?x?x?x?xi8>, memref<?x?x?x?x?xi8>, i16, i16) outs(%r5_i32 : memref<?x?x?x?x?xi32>)
  linalg.conv_3d_ncdhw_fcdhw {strides = dense<[2, 3, 4]> : tensor<3xi64>, dilations = dense<5> : tensor<3xi64>} ins(%r5_i8, %r5_i8 : memref<?x?x?x?x?xi8>, memref<?x?x?x?x?xi8>) outs(%r5_i32 : memref<?x?x?x?x?xi32>)
  linalg.conv_3d_ndhwc_dhwcf {strides = dense<[2, 3, 4]> : tensor<3xi64>, dilations = dense<5> : tensor<3xi64>} ins(%r5_i8, %r5_i8 : memref<?x?x?x?x?xi8>, memref<?x?x?x?x?xi8>) outs(%r5_i32 : memref<?x?x?x?x?xi32>)
  linalg.conv_3d_ndhwc_dhwcf_q {strides = dense<[2, 3, 4]> : tensor<3xi64>, dilations = dense<5> : tensor<3xi64>} ins(%r5_i8, %r5_i8, %i16, %i16 : memref<?x?x?x?x?xi8>, memref<?x?x?x?x?xi8>, i16, i16) outs(%r5_i32 : memref<?x?x?x?x?xi32>)
  linalg.depthwise_conv_1d_ncw_cw {strides = dense<[2]> : tensor<1xi64>, dilations = dense<5> : tensor<1xi64>} ins(%r3_i8, %r2_i8 : memref<?x?x?xi8>, memref<?x?xi8>) outs(%r3_i32 : memref<?x?x?xi32>)
  linalg.depthwise_conv_1d_nwc_wc {strides = dense<[2]> : tensor<1xi64>, dilations = dense<5> : tensor<1xi64>} ins(%r3_i8, %r2_i8 : memref<?x?x?xi8>, memref<?x?xi8>) outs(%r3_i32 : memref<?x?x?xi32>)
  linalg.depthwise_conv_1d_nwc_wcm {strides = dense<[2]> : tensor<1xi64>, dilations = dense<5> : tensor<1xi64>} ins(%r3_i8, %r3_i8 : memref<?x?x?xi8>, memref<?x?x?xi8>) outs(%r4_i32 : memref<?x?x?x?xi32>)
  linalg.depthwise_conv_2d_nchw_chw {strides = dense<[2, 3]> : tensor<2xi64>, dilations = dense<[1, 6]> : tensor<2xi64>} ins(%r4_i8, %r3_i8 : memref<?x?x?x?xi8>, memref<?x?x?xi8>) outs(%r4_i32 : memref<?x?x?x?xi32>)
  linalg.depthwise_conv_2d_nhwc_hwc {strides = dense<[2, 3]> : tensor<2xi64>, dilations = dense<[1, 6]> : tensor<2xi64>} ins(%r4_i8, %r3_i8 : memref<?x?x?x?xi8>, memref<?x?x?xi8>) outs(%r4_i32 : memref<?x?x?x?xi32>)
  linalg.depthwise_conv_2d_nhwc_hwc_q {strides = dense<[2, 3]> : tensor<2xi64>, dilations = dense<[1, 6]> : tensor<2xi64>} ins(%r4_i8, %r3_i8, %i16, %i16 : memref<?x?x?x?xi8>, memref<?x?x?xi8>, i16, i16) outs(%r4_i32 : memref<?x?x?x?xi32>)
  linalg.depthwise_conv_2d_nhwc_hwcm {strides = dense<[2, 3]> : tensor<2xi64>, dilations = dense<[1, 6]> : tensor<2xi64>} ins(%r4_i8, %r4_i8 : memref<?x?x?x?xi8>, memref<?x?x?x?xi8>) outs(%r5_i32 : memref<?x?x?x?x?xi32>)
  linalg.depthwise_conv_2d_nhwc_hwcm_q {strides = dense<[2, 3]> : tensor<2xi64>, dilations = dense<[1, 6]> : tensor<2xi64>} ins(%r4_i8, %r4_i8, %i16, %i16 : memref<?x?x?x?xi8>, memref<?x?x?x?xi8>, i16, i16) outs(%r5_i32 : memref<?x?x?x?x?xi32>)
  linalg.depthwise_conv_3d_ncdhw_cdhw {strides = dense<[2, 3, 4]> : tensor<3xi64>, dilations = dense<5> : tensor<3xi64>} ins(%r5_i8, %r4_i8 : memref<?x?x?x?x?xi8>, memref<?x?x?x?xi8>) outs(%r5_i32 : memref<?x?x?x?x?xi32>)
  linalg.depthwise_conv_3d_ndhwc_dhwc {strides = dense<[2, 3, 4]> : tensor<3xi64>, dilations = dense<5> : tensor<3xi64>} ins(%r5_i8, %r4_i8 : memref<?x?x?x?x?xi8>, memref<?x?x?x?xi8>) outs(%r5_i32 : memref<?x?x?x?x?xi32>)
  linalg.depthwise_conv_3d_ndhwc_dhwcm {strides = dense<[2, 3, 4]> : tensor<3xi64>, dilations = dense<5> : tensor<3xi64>} ins(%r5_i8, %r5_i8 : memref<?x?x?x?x?xi8>, memref<?x?x?x?x?xi8>) outs(%r6_i32 : memref<?x?x?x?x?x?xi32>)
  linalg.pooling_nchw_max {strides = dense<[2, 3]> : tensor<2xi64>, dilations = dense<[1, 6]> : tensor<2xi64>} ins(%r4_i8, %r2_i8 : memref<?x?x?x?xi8>, memref<?x?xi8>) outs(%r4_i32 : memref<?x?x?x?xi32>)
  linalg.pooling_nchw_sum {strides = dense<[2, 3]> : tensor<2xi64>, dilations = dense<[1, 6]> : tensor<2xi64>} ins(%r4_i8, %r2_i8 : memref<?x?x?x?xi8>, memref<?x?xi8>) outs(%r4_i32 : memref<?x?x?x?xi32>)
  linalg.pooling_ncw_max {strides = dense<[2]> : tensor<1xi64>, dilations = dense<5> : tensor<1xi64>} ins(%r3_i8, %r1_i8 : memref<?x?x?xi8>, memref<?xi8>) outs(%r3_i32 : memref<?x?x?xi32>)
  linalg.pooling_ncw_sum {strides = dense<[2]> : tensor<1xi64>, dilations = dense<5> : tensor<1xi64>} ins(%r3_i8, %r1_i8 : memref<?x?x?xi8>, memref<?xi8>) outs(%r3_i32 : memref<?x?x?xi32>)
  linalg.pooling_ndhwc_max {strides = dense<[2, 3, 4]> : tensor<3xi64>, dilations = dense<5> : tensor<3xi64>} ins(%r5_i8, %r3_i8 : memref<?x?x?x?x?xi8>, memref<?x?x?xi8>) outs(%r5_i32 : memref<?x?x?x?x?xi32>)
  linalg.pooling_ndhwc_min {strides = dense<[2, 3, 4]> : tensor<3xi64>, dilations = dense<5> : tensor<3xi64>} ins(%r5_i8, %r3_i8 : memref<?x?x?x?x?xi8>, memref<?x?x?xi8>) outs(%r5_i32 : memref<?x?x?x?x?xi32>)
  linalg.pooling_ndhwc_sum {strides = dense<[2, 3, 4]> : tensor<3xi64>, dilations = dense<5> : tensor<3xi64>} ins(%r5_i8, %r3_i8 : memref<?x?x?x?x?xi8>, memref<?x?x?xi8>) outs(%r5_i32 : memref<?x?x?x?x?xi32>)
  linalg.pooling_nhwc_max {strides = dense<[2, 3]> : tensor<2xi64>, dilations = dense<[1, 6]> : tensor<2xi64>} ins(%r4_i8, %r2_i8 : memref<?x?x?x?xi8>, memref<?x?xi8>) outs(%r4_i32 : memref<?x?x?x?xi32>)
  linalg.pooling_nhwc_max_unsigned {strides = dense<[2, 3]> : tensor<2xi64>, dilations = dense<[1, 6]> : tensor<2xi64>} ins(%r4_i8, %r2_i8 : memref<?x?x?x?xi8>, memref<?x?xi8>) outs(%r4_i32 : memref<?x?x?x?xi32>)
  linalg.pooling_nhwc_min {strides = dense<[2, 3]> : tensor<2xi64>, dilations = dense<[1, 6]> : tensor<2xi64>} ins(%r4_i8, %r2_i8 : memref<?x?x?x?xi8>, memref<?x?xi8>) outs(%r4_i32 : memref<?x?x?x?xi32>)
  linalg.pooling_nhwc_min_unsigned {strides = dense<[2, 3]> : tensor<2xi64>, dilations = dense<[1, 6]> : tensor<2xi64>} ins(%r4_i8, %r2_i8 : memref<?x?x?x?xi8>, memref<?x?xi8>) outs(%r4_i32 : memref<?x?x?x?xi32>)
  linalg.pooling_nhwc_sum {strides = dense<[2, 3]> : tensor<2xi64>, dilations = dense<[1, 6]> : tensor<2xi64>} ins(%r4_i8, %r2_i8 : memref<?x?x?x?xi8>, memref<?x?xi8>) outs(%r4_i32 : memref<?x?x?x?xi32>)
  linalg.pooling_nwc_max {strides = dense<[2]> : tensor<1xi64>, dilations = dense<5> : tensor<1xi64>} ins(%r3_i8, %r1_i8 : memref<?x?x?xi8>, memref<?xi8>) outs(%r3_i32 : memref<?x?x?xi32>)
  linalg.pooling_nwc_max_unsigned {strides = dense<[2]> : tensor<1xi64>, dilations = dense<5> : tensor<1xi64>} ins(%r3_i8, %r1_i8 : memref<?x?x?xi8>, memref<?xi8>) outs(%r3_i32 : memref<?x?x?xi32>)
  linalg.pooling_nwc_min {strides = dense<[2]> : tensor<1xi64>, dilations = dense<5> : tensor<1xi64>} ins(%r3_i8, %r1_i8 : memref<?x?x?xi8>, memref<?xi8>) outs(%r3_i32 : memref<?x?x?xi32>)
  linalg.pooling_nwc_min_unsigned {strides = dense<[2]> : tensor<1xi64>, dilations = dense<5> : tensor<1xi64>} ins(%r3_i8, %r1_i8 : memref<?x?x?xi8>, memref<?xi8>) outs(%r3_i32 : memref<?x?x?xi32>)
  linalg.pooling_nwc_sum {strides = dense<[2]> : tensor<1xi64>, dilations = dense<5> : tensor<1xi64>} ins(%r3_i8, %r1_i8 : memref<?x?x?xi8>, memref<?xi8>) outs(%r3_i32 : memref<?x?x?xi32>)
  linalg.conv_1d_nwc_wcf ins(%r3_f16, %r3_f16 : memref<?x?x?xf16>, memref<?x?x?xf16>) outs(%r3_f32 : memref<?x?x?xf32>)
  linalg.pooling_nwc_max ins(%r3_f32, %r1_f32 : memref<?x?x?xf32>, memref<?xf32>) outs(%r3_f32 : memref<?x?x?xf32>)
  return
}

// -----

func.func @any_rank(
    %r1_f32: memref<?xf32>,
    %r1_i1: memref<?xi1>,
    %r1_i8: memref<?xi8>,
    %r1_complex_f32: memref<?xcomplex<f32>>,
    %f32: f32) {
  linalg.exp ins(%r1_f32 : memref<?xf32>) outs(%r1_f32 : memref<?xf32>)
  linalg.log ins(%r1_f32 : memref<?xf32>) outs(%r1_f32 : memref<?xf32>)
  linalg.abs ins(%r1_f32 : memref<?xf32>) outs(%r1_f32 : memref<?xf32>)
  linalg.ceil ins(%r1_f32 : memref<?xf32>) outs(%r1_f32 : memref<?xf32>)
  linalg.floor ins(%r1_f32 : memref<?xf32>) outs(%r1_f32 : memref<?xf32>)
  linalg.negf ins(%r1_f32 : memref<?xf32>) outs(%r1_f32 : memref<?xf32>)
  linalg.reciprocal ins(%r1_f32 : memref<?xf32>) outs(%r1_f32 : memref<?xf32>)
  linalg.round ins(%r1_f32 : memref<?xf32>) outs(%r1_f32 : memref<?xf32>)
  linalg.sqrt ins(%r1_f32 : memref<?xf32>) outs(%r1_f32 : memref<?xf32>)
  linalg.rsqrt ins(%r1_f32 : memref<?xf32>) outs(%r1_f32 : memref<?xf32>)
  linalg.square ins(%r1_f32 : memref<?xf32>) outs(%r1_f32 : memref<?xf32>)
  linalg.tanh ins(%r1_f32 : memref<?xf32>) outs(%r1_f32 : memref<?xf32>)
  linalg.erf ins(%r1_f32 : memref<?xf32>) outs(%r1_f32 : memref<?xf32>)
  linalg.add ins(%r1_i1, %r1_i1 : memref<?xi1>, memref<?xi1>) outs(%r1_i1 : memref<?xi1>)
  linalg.add ins(%r1_i8, %r1_i8 : memref<?xi8>, memref<?xi8>) outs(%r1_i8 : memref<?xi8>)
  linalg.add ins(%r1_f32, %r1_f32 : memref<?xf32>, memref<?xf32>) outs(%r1_f32 : memref<?xf32>)
  linalg.add ins(%r1_complex_f32, %r1_complex_f32 : memref<?xcomplex<f32>>, memref<?xcomplex<f32>>) outs(%r1_complex_f32 : memref<?xcomplex<f32>>)
  linalg.sub ins(%r1_i8, %r1_i8 : memref<?xi8>, memref<?xi8>) outs(%r1_i8 : memref<?xi8>)
  linalg.sub ins(%r1_f32, %r1_f32 : memref<?xf32>, memref<?xf32>) outs(%r1_f32 : memref<?xf32>)
  linalg.sub ins(%r1_complex_f32, %r1_complex_f32 : memref<?xcomplex<f32>>, memref<?xcomplex<f32>>) outs(%r1_complex_f32 : memref<?xcomplex<f32>>)
  linalg.mul ins(%r1_i1, %r1_i1 : memref<?xi1>, memref<?xi1>) outs(%r1_i1 : memref<?xi1>)
  linalg.mul ins(%r1_i8, %r1_i8 : memref<?xi8>, memref<?xi8>) outs(%r1_i8 : memref<?xi8>)
  linalg.mul ins(%r1_f32, %r1_f32 : memref<?xf32>, memref<?xf32>) outs(%r1_f32 : memref<?xf32>)
  linalg.mul ins(%r1_complex_f32, %r1_complex_f32 : memref<?xcomplex<f32>>, memref<?xcomplex<f32>>) outs(%r1_complex_f32 : memref<?xcomplex<f32>>)
  linalg.div ins(%r1_i8, %r1_i8 : memref<?xi8>, memref<?xi8>) outs(%r1_i8 : memref<?xi8>)
  linalg.div ins(%r1_f32, %r1_f32 : memref<?xf32>, memref<?xf32>) outs(%r1_f32 : memref<?xf32>)
  linalg.div ins(%r1_complex_f32, %r1_complex_f32 : memref<?xcomplex<f32>>, memref<?xcomplex<f32>>) outs(%r1_complex_f32 : memref<?xcomplex<f32>>)
  linalg.div_unsigned ins(%r1_i8, %r1_i8 : memref<?xi8>, memref<?xi8>) outs(%r1_i8 : memref<?xi8>)
  linalg.max ins(%r1_i1, %r1_i1 : memref<?xi1>, memref<?xi1>) outs(%r1_i1 : memref<?xi1>)
  linalg.max ins(%r1_i8, %r1_i8 : memref<?xi8>, memref<?xi8>) outs(%r1_i8 : memref<?xi8>)
  linalg.max ins(%r1_f32, %r1_f32 : memref<?xf32>, memref<?xf32>) outs(%r1_f32 : memref<?xf32>)
  linalg.min ins(%r1_i1, %r1_i1 : memref<?xi1>, memref<?xi1>) outs(%r1_i1 : memref<?xi1>)
  linalg.min ins(%r1_i8, %r1_i8 : memref<?xi8>, memref<?xi8>) outs(%r1_i8 : memref<?xi8>)
  linalg.min ins(%r1_f32, %r1_f32 : memref<?xf32>, memref<?xf32>) outs(%r1_f32 : memref<?xf32>)
  linalg.powf ins(%r1_f32, %r1_f32 : memref<?xf32>, memref<?xf32>) outs(%r1_f32 : memref<?xf32>)
  linalg.select ins(%r1_i1, %r1_f32, %r1_f32 : memref<?xi1>, memref<?xf32>, memref<?xf32>) outs(%r1_f32 : memref<?xf32>)
  linalg.fill ins(%f32 : f32) outs(%r1_f32 : memref<?xf32>)
  linalg.elementwise kind=#linalg.elementwise_kind<min_unsigned> ins(%r1_i8, %r1_i8 : memref<?xi8>, memref<?xi8>) outs(%r1_i8 : memref<?xi8>)
  linalg.elementwise kind=#linalg.elementwise_kind<select> ins(%r1_i1, %r1_i8, %r1_i8 : memref<?xi1>, memref<?xi8>, memref<?xi8>) outs(%r1_i8 : memref<?xi8>)
  return
}

// -----

func.func @casts(
    %r1_i8: memref<?xi8>,
    %r1_i32: memref<?xi32>,
    %r1_index: memref<?xindex>,
    %r1_f32: memref<?xf32>,
    %r1_complex_f32: memref<?xcomplex<f32>>,
    %r1_f16: memref<?xf16>,
    %r1_complex_f16: memref<?xcomplex<f16>>,
    %r2_i8: memref<?x?xi8>,
    %r2_i32: memref<?x?xi32>,
    %r3_i8: memref<?x?x?xi8>,
    %r3_i32: memref<?x?x?xi32>) {
  linalg.copy ins(%r1_i8 : memref<?xi8>) outs(%r1_i32 : memref<?xi32>)
  linalg.copy {cast = #linalg.type_fn<cast_unsigned>} ins(%r1_i8 : memref<?xi8>) outs(%r1_i32 : memref<?xi32>)
  linalg.copy ins(%r1_i32 : memref<?xi32>) outs(%r1_i8 : memref<?xi8>)
  linalg.copy {cast = #linalg.type_fn<cast_unsigned>} ins(%r1_i32 : memref<?xi32>) outs(%r1_i8 : memref<?xi8>)
  linalg.copy ins(%r1_index : memref<?xindex>) outs(%r1_i8 : memref<?xi8>)
  linalg.copy {cast = #linalg.type_fn<cast_unsigned>} ins(%r1_index : memref<?xindex>) outs(%r1_i8 : memref<?xi8>)
  linalg.copy ins(%r1_f32 : memref<?xf32>) outs(%r1_i8 : memref<?xi8>)
  linalg.copy {cast = #linalg.type_fn<cast_unsigned>} ins(%r1_f32 : memref<?xf32>) outs(%r1_i8 : memref<?xi8>)
  linalg.copy ins(%r1_i8 : memref<?xi8>) outs(%r1_f32 : memref<?xf32>)
  linalg.copy {cast = #linalg.type_fn<cast_unsigned>} ins(%r1_i8 : memref<?xi8>) outs(%r1_f32 : memref<?xf32>)
  linalg.copy ins(%r1_i8 : memref<?xi8>) outs(%r1_complex_f32 : memref<?xcomplex<f32>>)
  linalg.copy {cast = #linalg.type_fn<cast_unsigned>} ins(%r1_i8 : memref<?xi8>) outs(%r1_complex_f32 : memref<?xcomplex<f32>>)
  linalg.copy ins(%r1_f32 : memref<?xf32>) outs(%r1_f32 : memref<?xf32>)
  linalg.copy ins(%r1_f16 : memref<?xf16>) outs(%r1_f32 : memref<?xf32>)
  linalg.copy ins(%r1_f32 : memref<?xf32>) outs(%r1_f16 : memref<?xf16>)
  linalg.copy ins(%r1_f32 : memref<?xf32>) outs(%r1_complex_f32 : memref<?xcomplex<f32>>)
  linalg.copy ins(%r1_f16 : memref<?xf16>) outs(%r1_complex_f32 : memref<?xcomplex<f32>>)
  linalg.copy ins(%r1_complex_f16 : memref<?xcomplex<f16>>) outs(%r1_complex_f32 : memref<?xcomplex<f32>>)
  linalg.copy ins(%r1_complex_f32 : memref<?xcomplex<f32>>) outs(%r1_complex_f16 : memref<?xcomplex<f16>>)
  linalg.matmul {cast = #linalg.type_fn<cast_unsigned>} ins(%r2_i8, %r2_i8 : memref<?x?xi8>, memref<?x?xi8>) outs(%r2_i32 : memref<?x?xi32>)
  linalg.batch_matmul {cast = #linalg.type_fn<cast_unsigned>} ins(%r3_i8, %r3_i8 : memref<?x?x?xi8>, memref<?x?x?xi8>) outs(%r3_i32 : memref<?x?x?xi32>)
  linalg.batch_reduce_matmul {cast = #linalg.type_fn<cast_unsigned>} ins(%r3_i8, %r3_i8 : memref<?x?x?xi8>, memref<?x?x?xi8>) outs(%r2_i32 : memref<?x?xi32>)
  return
}
