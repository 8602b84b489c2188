"x.t"() {t = #dlti.dl_entry<"a", 1>} : () -> ()
"x.t"() {t = #dlti.dl_entry<i32, dense<32> : vector<2xi64>>} : () -> ()
"x.t"() {t = #dlti.dl_entry<"a\"\n", "b">} : () -> ()
"x.t"() {t = #dlti.dl_entry<"", 1>} : () -> ()
"x.t"() {t = #dlti.dl_entry<(i32) -> i32, affine_map<(d0) -> (d0)>>} : () -> ()
"x.t"() {t = #dlti.dl_spec<>} : () -> ()
"x.t"() {t = #dlti.dl_spec<"a" = 1, i32 = [1], #dlti.dl_entry<"b", unit>>} : () -> ()
"x.t"() {t = #dlti.dl_spec<"a\22b" = 1>} : () -> ()
"x.t"() {t = #dlti.dl_spec<"dlti.endianness" = "x">} : () -> ()
"x.t"() {t = #dlti.map<>} : () -> ()
"x.t"() {t = #dlti.map<"a" = #dlti.map<i32 = 2>>} : () -> ()
"x.t"() {t = #dlti.map<#dlti.dl_entry<i8, 1>>} : () -> ()
"x.t"() {t = #dlti.target_device_spec<"a" = 1 : ui32>} : () -> ()
"x.t"() {t = #dlti.target_system_spec<"CPU" = #dlti.target_device_spec<"a" = 1>, "GPU" = #dlti.target_device_spec<"a" = 2>>} : () -> ()
"x.t"() {t = #dlti.target_system_spec<"" = #dlti.target_device_spec<"a" = 1>>} : () -> ()
"x.t"() {t = #dlti.function_pointer_alignment<32, function_dependent = true>} : () -> ()
"x.t"() {dlti.dl_spec = #dlti.dl_spec<"dlti.endianness" = "x">} : () -> ()
"x.t"() {dlti.map = #dlti.map<"a" = 1>} : () -> ()
// -----
module attributes {dlti.dl_spec = #dlti.dl_spec<"dlti.endianness" = "big">} {}
module attributes {dlti.dl_spec = #dlti.dl_spec<"dlti.stack_alignment" = "x">} {}
module attributes {dlti.dl_spec = #dlti.dl_spec<"x.other" = 1>} {}
module attributes {dlti.dl_spec = #dlti.dl_spec<i32 = dense<32> : vector<2xi64>>} {}
module attributes {dlti.dl_spec = #dlti.dl_spec<index = 32>} {}
