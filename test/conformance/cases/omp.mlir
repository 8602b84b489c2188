omp.private {type = private} @own : i32
omp.declare_reduction @sum : i32 init {
^bb0(%a: i32):
  omp.yield(%a : i32)
} combiner {
^bb0(%a: i32, %b: i32):
  omp.yield(%a : i32)
}
omp.critical.declare @none hint(none)
omp.critical.declare @both hint(speculative, contended)
func.func private @copy(memref<i32>, memref<i32>)
func.func @loops(%m: memref<i32>, %i: i32, %p: !llvm.ptr) {
  omp.parallel allocate(%i : i32 -> %m : memref<i32>) proc_bind(close) private(@own %m -> %x : memref<i32>) private_barrier reduction(mod: task, byref @sum %m -> %y : memref<i32>) {
    omp.wsloop linear(%m = %i : memref<i32>) order(reproducible:concurrent) schedule(dynamic = %i : i32, nonmonotonic, simd) {
      omp.loop_nest (%a, %b) : i32 = (%i, %i) to (%i, %i) inclusive step (%i, %i) collapse(2) tiles(4, 8) {
        omp.yield
      }
    } {linear_var_types = [i32]}
    omp.wsloop schedule(static, simd) reduction(@sum %m -> %r : memref<i32>) {
      omp.loop_nest (%a) : i32 = (%i) to (%i) step (%i) {
        omp.yield
      }
    }
    omp.simd aligned(%m : memref<i32> -> 32 : i64) order(concurrent) {
      omp.loop_nest (%a) : i32 = (%i) to (%i) step (%i) {
        omp.yield
      }
    }
    omp.single copyprivate(%m -> @copy : memref<i32>) {
      omp.terminator
    }
    omp.cancel cancellation_construct_type(parallel)
    omp.atomic.write %m = %i hint(uncontended) memory_order(seq_cst) : memref<i32>, i32
    omp.terminator
  }
  omp.loop bind(thread) {
    omp.loop_nest (%a) : i32 = (%i) to (%i) step (%i) {
      omp.yield
    }
  }
  omp.taskgroup task_reduction(@sum %m -> %t : memref<i32>) {
    omp.task depend(taskdependin -> %m : memref<i32>, taskdependout -> %p : !llvm.ptr) in_reduction(@sum %t -> %r : memref<i32>) private(@own %m -> %x : memref<i32>) {
      omp.terminator
    }
    omp.taskloop grainsize(strict, %i : i32) {
      omp.loop_nest (%a) : i32 = (%i) to (%i) step (%i) {
        omp.yield
      }
    }
    omp.taskloop num_tasks(%i : i32) {
      omp.loop_nest (%a) : i32 = (%i) to (%i) step (%i) {
        omp.yield
      }
    }
    omp.terminator
  }
  return
}
func.func @target(%m: memref<i32>, %i: i32, %n: index) {
  %0 = omp.map.info var_ptr(%m : memref<i32>, i32) map_clauses(tofrom) capture(ByRef) -> memref<i32>
  %1 = omp.map.info var_ptr(%m : memref<i32>, i32) map_clauses(to, close, present, implicit, always, ompx_hold) capture(ByCopy) members(%0, %0 : [0, 1], [2] : memref<i32>, memref<i32>) -> memref<i32>
  %2 = omp.map.info var_ptr(%m : memref<i32>, i32) map_clauses(exit_release_or_enter_alloc) capture(This) -> memref<i32>
  %3 = omp.map.info var_ptr(%m : memref<i32>, i32) map_clauses(storage, from, delete, return_param, private, literal, attach, attach_always, attach_none, attach_auto, ref_ptr, ref_ptee, ref_ptr_ptee, is_device_ptr) capture(VLAType) -> memref<i32>
  omp.target has_device_addr(%2 -> %d : memref<i32>) map_entries(%0 -> %a, %1 -> %b : memref<i32>, memref<i32>) private(@own %m -> %x [map_idx=1], @own %m -> %y : memref<i32>, memref<i32>) {
    omp.terminator
  }
  omp.target_data use_device_addr(%0 -> %a : memref<i32>) use_device_ptr(%2 -> %b : memref<i32>) {
    omp.terminator
  }
  %4 = omp.target_allocmem %i : i32, i64
  %5 = omp.target_allocmem %i : i32, vector<2xi8>(%i, %n : i32, index), %n, %n {uniq_name = "u"}
  return
}
// -----
func.func @canonical(%n: i32) {
  %outer = omp.new_cli
  %inner = omp.new_cli
  %other = omp.new_cli
  %grid = omp.new_cli
  %tile = omp.new_cli
  %unused = omp.new_cli
  omp.canonical_loop(%outer) %i : i32 in range(%n) {
    omp.canonical_loop(%inner) %j : i32 in range(%n) {
      omp.terminator
    }
    omp.terminator
  }
  omp.canonical_loop(%other) %i : i32 in range(%n) {
    omp.canonical_loop %j : i32 in range(%n) {
      omp.terminator
    }
    omp.canonical_loop %j : i32 in range(%n) {
      omp.terminator
    }
    omp.terminator
  } {t.note}
  "t.regions"() ({
    omp.canonical_loop %j : i32 in range(%n) {
      omp.terminator
    }
  }, {
    omp.canonical_loop %j : i32 in range(%n) {
      omp.terminator
    }
  }) : () -> ()
  omp.unroll_heuristic(%inner)
  omp.tile (%grid, %tile) <- (%other) sizes(%n : i32)
  return
}
