func.func @f() {
  %0 = amx.tile_zero : !amx.tile<16x32xbf16>
  return
}
