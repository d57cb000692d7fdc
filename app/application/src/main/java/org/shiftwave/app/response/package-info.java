/** The frequency response of a run: what it listens to, when it has heard enough, and its table. */
package org.shiftwave.app.response;
