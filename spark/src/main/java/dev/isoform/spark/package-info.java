/** A data source for Apache Spark, which is named {@code isoform}. */
@org.jspecify.annotations.NullMarked
package dev.isoform.spark;
