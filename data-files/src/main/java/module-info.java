/** CSV and VTU files in, as tables and as functions of position. */
@org.jspecify.annotations.NullMarked
module org.shiftwave.data {
    requires transitive org.shiftwave.api;

    exports org.shiftwave.data to
            org.shiftwave.caseio;
    exports org.shiftwave.data.csv to
            org.shiftwave.analysis;
}
