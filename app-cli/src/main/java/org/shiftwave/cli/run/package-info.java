/** The commands {@code run} and {@code check}. */
package org.shiftwave.cli.run;
