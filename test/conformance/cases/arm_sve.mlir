func.func @f(%m: vector<[4]xi1>, %v: vector<[4]xi32>) {
  %0 = arm_sve.masked.addi %m, %v, %v : vector<[4]xi1>, vector<[4]xi32>
  return
}
