/** Variants of the equation. */
module org.shiftwave.equations {}
