/** Ports: plane cross-sections of endless ducts, through which each mode leaves or is sent in. */
package org.shiftwave.acoustics.port;
