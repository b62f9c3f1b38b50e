/**
 * The interface for adding an encoding. Implement {@link dev.isoform.codec.Codec}, and register it
 * as a service.
 *
 * <p>A codec translates between bytes and the events of a {@link dev.isoform.codec.ValueSink}.
 * Isoform does the rest: schemas, string tables, labels, unknown data, headers, compression and
 * limits.
 */
package dev.isoform.codec;
