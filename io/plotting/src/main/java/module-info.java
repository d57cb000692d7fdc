/** Charts and colour maps, as SVG and PNG. */
@org.jspecify.annotations.NullMarked
module org.shiftwave.plot {
    requires transitive org.shiftwave.api;
    requires java.desktop;

    exports org.shiftwave.plot to
            org.shiftwave.report,
            org.shiftwave.app,
            org.shiftwave.analysis,
            org.shiftwave.cli,
            org.shiftwave.verification;
}
