/** What the report of a sound shows in decibels: maps of its level, and its spectra at the probes. */
package org.shiftwave.app.sound;
