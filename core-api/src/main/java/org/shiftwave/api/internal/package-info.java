/** What the solver needs of the API's types, and plugins do not. It is not public API. */
package org.shiftwave.api.internal;
