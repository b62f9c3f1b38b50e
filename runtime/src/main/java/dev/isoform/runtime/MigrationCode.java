package dev.isoform.runtime;

/**
 * Java code for a change that a migration's step file cannot express. The step file names the
 * class, as in {@code java: org.example.SplitName}. The class must be public, and have a public
 * constructor with no parameters. If it is registered as a service, its simple name is enough.
 */
public interface MigrationCode {
  /**
   * Finishes the migration of one message. It may be called twice for a message, and must give the
   * same result each time. If it throws an exception, the migration fails.
   *
   * @param before the old root; a change to it is not written
   * @param after the new root, to which the step's other changes have been applied, and whose lists
   *     of structs are in the order of the old
   */
  void apply(Struct before, Struct after);
}
