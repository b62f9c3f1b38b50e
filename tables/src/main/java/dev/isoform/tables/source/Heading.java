package dev.isoform.tables.source;

import dev.isoform.runtime.ColumnType;

/**
 * What is known of one column of a table.
 *
 * @param type never a struct, since each of a struct's values has a column of its own
 * @param unit empty where it has none
 * @param description the field's doc comment; empty where it has none
 */
public record Heading(String name, ColumnType type, String unit, String description) {}
