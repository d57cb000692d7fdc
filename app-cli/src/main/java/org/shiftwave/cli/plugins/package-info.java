/** The commands for users and authors of plugins. */
package org.shiftwave.cli.plugins;
