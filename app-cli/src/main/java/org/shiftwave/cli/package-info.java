/** The entry point: it finds the commands, and turns what they throw into messages and exit statuses. */
package org.shiftwave.cli;
