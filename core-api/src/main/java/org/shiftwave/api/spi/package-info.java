/**
 * Every kind of plugin but the mesh. Each has a provider interface, such as {@link org.shiftwave.api.spi.FluxPlugin}, which
 * {@link java.util.ServiceLoader} finds, and the part that it creates, such as {@link org.shiftwave.api.spi.Flux}.
 */
package org.shiftwave.api.spi;
