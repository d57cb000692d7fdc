/** The service through which other modules add commands to the command line. */
package org.shiftwave.results.command;
