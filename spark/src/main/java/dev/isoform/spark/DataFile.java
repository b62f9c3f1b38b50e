package dev.isoform.spark;

import java.io.Serializable;
import java.util.Map;

/**
 * A file to be read.
 *
 * @param path as Hadoop spells it
 * @param folders the names and values of its partition folders, like {@code day=3}, in order
 */
record DataFile(String path, long size, long modified, Map<String, String> folders)
    implements Serializable {}
