/** The commands and the distribution. */
module org.shiftwave.cli {}
