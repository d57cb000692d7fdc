/** How a plugin declares itself and its options, and how it refuses bad input. */
package org.shiftwave.api;
