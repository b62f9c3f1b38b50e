package dev.isoform.schema.link;

/** A file, a declaration or an alias: what a name can lead to. */
sealed interface Part permits Node, Alias {}
