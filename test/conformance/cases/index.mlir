func.func @f() {
  %0 = index.constant -3
  %1 = index.constant 7
  %2 = index.bool.constant true
  %3 = index.bool.constant false
  %4 = index.casts %0 : index to i8
  return
}
