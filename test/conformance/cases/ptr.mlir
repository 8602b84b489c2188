"t.specs"() {a = #ptr.spec<size = 32, abi = 32, preferred = 64>, b = #ptr.spec<size = 64, abi = 64, preferred = 64, index = 32>} : () -> ()
func.func @f(%p: !ptr.ptr<#ptr.generic_space>, %ps: vector<2x!ptr.ptr<#ptr.generic_space>>, %i: index, %is: vector<2xi64>) {
  %0 = ptr.ptr_add inbounds %p, %i : !ptr.ptr<#ptr.generic_space>, index
  %1 = ptr.ptr_add %p, %is : !ptr.ptr<#ptr.generic_space>, vector<2xi64>
  %2 = ptr.ptr_add %ps, %i : vector<2x!ptr.ptr<#ptr.generic_space>>, index
  return
}
