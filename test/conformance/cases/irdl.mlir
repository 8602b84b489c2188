irdl.dialect @empty

irdl.dialect @shapes attributes {note} {
  irdl.type @point
  irdl.attribute @unit {}
  irdl.type @pair {
    %any = irdl.any
    %int = irdl.is i32
    irdl.parameters(first: %any, second: %int)
  }
  irdl.operation @nothing {
    irdl.operands()
    irdl.results()
    irdl.attributes
    irdl.regions()
  }
  irdl.operation @draw {
    %any = irdl.any
    %base = irdl.base @shapes::@point
    %pair = irdl.parametric @shapes::@pair<%any, %base>
    %either = irdl.any_of(%base, %pair)
    irdl.operands(a: %any, b: single %base, c: optional %pair, d: variadic %either) {note}
    irdl.results(out: variadic %any)
    irdl.attributes {"color" = %any, "width" = %any}
    %free = irdl.region
    %bare = irdl.region()
    %sized = irdl.region(%any, %base) with size 2
    irdl.regions(free: %free, bare: %bare, sized: %sized)
  }
}
