"x.t"() {t = #dlti.dl_entry<a, 1>} : () -> ()
// -----
"x.t"() {t = #dlti.dl_spec<"a" = 1, "a" = 2>} : () -> ()
// -----
"x.t"() {t = #dlti.dl_spec<i32 = 1, i32 = 2>} : () -> ()
// -----
"x.t"() {t = #dlti.dl_spec<"" = 1>} : () -> ()
// -----
"x.t"() {t = #dlti.target_device_spec<>} : () -> ()
// -----
"x.t"() {t = #dlti.target_system_spec<"CPU" = #dlti.target_device_spec<"a" = 1>, "CPU" = #dlti.target_device_spec<"a" = 2>>} : () -> ()
// -----
"x.t"() {t = #dlti.target_system_spec<"CPU" = 1>} : () -> ()
// -----
"x.t"() {dlti.dl_spec = 1} : () -> ()
// -----
"x.t"() {dlti.map = 1} : () -> ()
// -----
"x.t"() {dlti.target_system_spec = 1} : () -> ()
// -----
"x.t"() {dlti.target_device_spec = #dlti.target_device_spec<"a" = 1>} : () -> ()
// -----
"x.t"() {dlti.other} : () -> ()
