/** The paper's experiments and the benchmark. */
@org.jspecify.annotations.NullMarked
module org.shiftwave.verification {
    requires org.shiftwave.analysis;
    requires info.picocli;
    requires java.management;

    opens org.shiftwave.verification.benchmark to
            info.picocli;
    opens org.shiftwave.verification.paper to
            info.picocli;

    provides org.shiftwave.results.command.CommandProvider with
            org.shiftwave.verification.paper.VerifyProvider,
            org.shiftwave.verification.benchmark.BenchmarkProvider;
}
