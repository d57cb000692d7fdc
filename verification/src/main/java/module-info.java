/** The paper's experiments, benchmarks, architecture rules and end-to-end tests. */
module org.shiftwave.verification {}
