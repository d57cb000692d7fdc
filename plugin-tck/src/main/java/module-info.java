/** Contract tests that plugin authors inherit. */
module org.shiftwave.tck {}
