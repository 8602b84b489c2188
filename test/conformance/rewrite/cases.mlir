sensor.task @equality {
  %x = lab.tick : () -> i32
  %y = lab.tick : () -> i32
  %f = lab.tick : () -> f32
  %0 = sensor.mix %x, %x : i32
  %1 = sensor.mix %f, %f : f32
  %2 = lab.scale %x {factor = 6 : i32} : (i32) -> i32
  %3 = lab.scale %y {factor = 6 : i32} : (i32) -> i32
  %4 = sensor.mix %2, %3 : i32
  %5 = sensor.mix %0, %3 : i32
  %6 = lab.scale %y {factor = 1 : i32} : (i32) -> i32
  %7 = lab.scale %4 {factor = 20 : i32} : (i32) -> i32
  sensor.done %1, %5, %6, %7 : f32, i32, i32, i32
}
sensor.task @either {
  %x = lab.tick : () -> i32
  %y = lab.tick : () -> i32
  %zero = sensor.constant 0 : i32
  %one = sensor.constant 1 : i32
  %0 = sensor.mix %x, %zero : i32
  %1 = sensor.mix %zero, %y : i32
  %2 = sensor.mix %one, %y : i32
  %nx = lab.neg %x : (i32) -> i32
  %3 = sensor.mix %x, %nx : i32
  %4 = sensor.mix %nx, %x : i32
  %5 = sensor.mix %nx, %y : i32
  lab.sink %one : (i32) -> ()
  sensor.done %0, %1, %2, %3, %4, %5 : i32, i32, i32, i32, i32, i32
}
sensor.task @types_and_locations {
  %byte = lab.tick : () -> i8
  %f = lab.tick : () -> f32
  %0 = lab.cast %byte : (i8) -> i32
  %1 = lab.abs %0 : (i32) -> i32
  %2 = lab.cast %f : (f32) -> i32
  %3 = lab.neg %2 : (i32) -> i32
  %4 = lab.cast %f : (f32) -> f32
  sensor.done %1, %3, %4 : i32, i32, f32
}
sensor.task @variadic {
  %x = lab.tick : () -> i32
  %y = lab.tick : () -> i32
  %nx = lab.neg %x : (i32) -> i32
  %0 = lab.pack %x : (i32) -> i32
  %1 = lab.pack %nx, %y, %y : (i32, i32, i32) -> i32
  %2 = lab.pack %nx, %y, %x : (i32, i32, i32) -> i32
  %3 = lab.pack %2 : (i32) -> i64
  sensor.done %0, %1, %3 : i32, i32, i64
}
sensor.task @attributes {
  %n = lab.tick : () -> index
  %a = sensor.open shared <bus = "i2c", pin = 1> on falling : !sensor.stream<f32>
  %b = sensor.open <bus = "i2c", pin = 2> on falling flags <clamp> : !sensor.stream<f32>
  %c = sensor.open <bus = "i2c", pin = 3> on falling : !sensor.stream<f32>
  %0 = sensor.window(%a, %b) [1, 2] weights [0.5] skip %n : (!sensor.stream<f32>, !sensor.stream<f32>) -> tensor<2xf32>
  %1 = sensor.window() [3] : () -> tensor<2xf32>
  %2 = sensor.window(%c, %c) [1] stride 8 : (!sensor.stream<f32>, !sensor.stream<f32>) -> tensor<2xf32>
  %3 = sensor.window(%c, %c) [1] stride 7 : (!sensor.stream<f32>, !sensor.stream<f32>) -> tensor<2xf32>
}
sensor.task @results {
  %x = lab.tick : () -> i32
  %y = lab.tick : () -> i32
  %0:2 = lab.split %x : (i32) -> (i16, i8)
  %nx = lab.neg %x : (i32) -> i32
  %1:2 = lab.split %nx : (i32) -> (i32, i32)
  %ax = lab.abs %x : (i32) -> i32
  %2:2 = lab.split %ax : (i32) -> (i32, i32)
  %3 = lab.scale %x {factor = 3 : i32} : (i32) -> i32
  %4 = lab.abs %3 : (i32) -> i32
  %5:2 = lab.halves %y : (i32) -> (i32, i32)
  %6 = lab.abs %5#0 : (i32) -> i32
  %7 = lab.abs %5#1 : (i32) -> i32
  sensor.done %0#0, %1#0, %1#1, %2#1, %4, %6, %7 : i16, i32, i32, i32, i32, i32, i32
}
sensor.task @hooks {
  %x = lab.tick : () -> i32
  %y = lab.tick : () -> i32
  %0 = lab.scale %x {factor = 14 : i32} : (i32) -> i32
  lab.sink %0 : (i32) -> ()
  %1 = lab.scale %x {factor = 15 : i32} : (i32) -> i32
  lab.sink %1 : (i32) -> ()
  %2 = sensor.mix %x, %y : i32
  %3:2 = lab.halves %2 : (i32) -> (i32, i32)
  %4 = lab.load %x : (i32) -> i32
  %5 = lab.neg %4 : (i32) -> i32
  %c = lab.const {value = 4 : i32} : () -> i32
  %6 = lab.scale %c {factor = 2 : i32} : (i32) -> i32
  %big = lab.const {value = 9 : i32} : () -> i32
  %7 = lab.add %big, %big : (i32, i32) -> i32
  %8 = lab.add %big, %x : (i32, i32) -> i32
  sensor.done %3#0, %3#1, %5, %6, %7, %8 : i32, i32, i32, i32, i32, i32
}
