/** How the project's own modules write numbers and text for people. It is not public API. */
package org.shiftwave.api.text;
