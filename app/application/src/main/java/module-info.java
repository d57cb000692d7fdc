/** Runs case files from a program. */
@org.jspecify.annotations.NullMarked
module org.shiftwave.app {
    requires transitive org.shiftwave.solver;
    requires org.shiftwave.analysis;
    requires org.shiftwave.data;
    requires org.shiftwave.report;

    exports org.shiftwave.app;
    exports org.shiftwave.app.response to
            org.shiftwave.cli,
            org.shiftwave.verification;
    exports org.shiftwave.app.run to
            org.shiftwave.cli,
            org.shiftwave.verification;
}
