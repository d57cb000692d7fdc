/** The analyst's commands: {@code converge}, {@code spectrum} and {@code modes}. */
package org.shiftwave.cli.studies;
