/** The Vector API back end of the kernels. */
module org.shiftwave.simd {}
