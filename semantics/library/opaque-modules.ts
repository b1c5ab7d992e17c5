/** Modules of std that depend on the target or the compiler. Any path inside them is taken to exist. */
export const opaqueModules: readonly string[] = ["arch", "intrinsics", "os", "simd"];
