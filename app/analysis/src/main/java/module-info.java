/** Convergence studies, spectra, mode fits, sound levels and the measures of rooms. */
@org.jspecify.annotations.NullMarked
module org.shiftwave.analysis {
    requires transitive org.shiftwave.solver;
    requires transitive org.shiftwave.plot;
    requires transitive commons.math3;
    requires transitive ejml.core;
    requires org.shiftwave.data;
    requires ejml.ddense;
    requires JTransforms;

    exports org.shiftwave.analysis.convergence to
            org.shiftwave.cli,
            org.shiftwave.verification;
    exports org.shiftwave.analysis.levels to
            org.shiftwave.app,
            org.shiftwave.cli;
    exports org.shiftwave.analysis.modes to
            org.shiftwave.cli,
            org.shiftwave.verification;
    exports org.shiftwave.analysis.room to
            org.shiftwave.cli;
    exports org.shiftwave.analysis.series to
            org.shiftwave.app,
            org.shiftwave.cli,
            org.shiftwave.verification;
    exports org.shiftwave.analysis.spectrum to
            org.shiftwave.cli;
    exports org.shiftwave.analysis.speed to
            org.shiftwave.cli;
}
