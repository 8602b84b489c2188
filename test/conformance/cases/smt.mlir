func.func @f() {
  %0 = smt.declare_fun "x" : !smt.bv<8>
  %1 = smt.declare_fun : !smt.func<(!smt.int, !smt.sort<"s"[!smt.bool]>) !smt.array<[!smt.int -> !smt.bool]>>
  %2 = smt.constant true
  %3 = smt.bv.constant #smt.bv<5> : !smt.bv<8>
  %4 = smt.bv.constant #smt.bv<-1> : !smt.bv<1> {t.note}
  %5 = smt.bv.constant #smt.bv<200> : !smt.bv<8>
  %6 = smt.int.constant -12 {t.note}
  %7 = smt.int.constant 18446744073709551616
  %8 = smt.int.constant 0
  %9 = smt.int.constant 128
  %a = smt.eq %0, %3 {t.note} : !smt.bv<8>
  %b = smt.distinct %6, %7, %8 : !smt.int
  %c = smt.bv.concat %0, %4 : !smt.bv<8>, !smt.bv<1>
  %d = smt.bv.repeat 3 times %0 {t.note} : !smt.bv<8>
  %e = smt.int.constant 5
  %f = smt.int.constant -128
  %g = smt.int.constant 9
  %h = smt.int.constant 1000
  return
}

// -----

// A name that starts with a character that must be escaped.
%0 = smt.declare_fun "+a" : !smt.bool
%1 = smt.declare_fun " a" : !smt.bool
