/**
 * Where each field of a struct is stored. The offsets are part of the wire format, so every choice
 * here has to be the one that the stock compiler makes.
 *
 * <p>Throughout the package a <i>scale</i> is the base-2 logarithm of a width in bits, and a
 * position counts bits from the start of the data section.
 */
package dev.isoform.schema.layout;
