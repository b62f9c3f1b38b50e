package dev.isoform.schema;

import java.util.List;

/**
 * The generic arguments of one use of a declaration: an entry for each generic scope from the
 * declaration outwards. The parameters of a scope that is not listed are {@code AnyPointer}.
 */
public record Brand(List<Scope> scopes) {
  /** No arguments. */
  public static final Brand NONE = new Brand(List.of());

  /** Creates a brand, and copies the list. */
  public Brand {
    scopes = List.copyOf(scopes);
  }

  /**
   * The arguments for one generic declaration.
   *
   * @param inherited the use lies inside that declaration and passes its parameters on unchanged;
   *     {@code arguments} is then empty
   */
  public record Scope(long id, boolean inherited, List<Type> arguments) {
    /** Creates a scope, and copies the list. */
    public Scope {
      arguments = List.copyOf(arguments);
    }
  }
}
