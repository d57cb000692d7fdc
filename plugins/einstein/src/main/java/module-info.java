/** Einstein's equations in generalised harmonic form, with the observers of waves and horizons. */
@org.jspecify.annotations.NullMarked
module org.shiftwave.einstein {
    requires org.shiftwave.api;
}
