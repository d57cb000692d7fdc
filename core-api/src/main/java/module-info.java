/** The plugin interfaces of Shiftwave and the value types that they pass. */
@org.jspecify.annotations.NullMarked
module org.shiftwave.api {
    requires static transitive org.jspecify;

    exports org.shiftwave.api;
    exports org.shiftwave.api.field;
    exports org.shiftwave.api.mesh;
    exports org.shiftwave.api.spi;
}
