/** CSV, VTK and WAV files in, as tables and as functions of position and time. */
@org.jspecify.annotations.NullMarked
module org.shiftwave.data {
    requires transitive org.shiftwave.api;
    requires org.shiftwave.geometry;
    requires java.desktop;
    requires ejml.core;
    requires ejml.ddense;
    requires org.lz4.java;
    requires org.tukaani.xz;
    requires com.github.albfernandez.juniversalchardet;
    requires univocity.parsers;

    exports org.shiftwave.data to
            org.shiftwave.caseio;
    exports org.shiftwave.data.csv to
            org.shiftwave.caseio,
            org.shiftwave.analysis;
    exports org.shiftwave.data.signal to
            org.shiftwave.app,
            org.shiftwave.caseio,
            org.shiftwave.analysis;
    exports org.shiftwave.data.text to
            org.shiftwave.caseio;
}
