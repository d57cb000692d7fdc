/** Mathematics that several built-in plugins share. */
package org.shiftwave.api.math;
