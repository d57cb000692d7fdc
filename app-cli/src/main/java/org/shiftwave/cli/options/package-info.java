/** The options that commands share, as picocli mixins. */
package org.shiftwave.cli.options;
